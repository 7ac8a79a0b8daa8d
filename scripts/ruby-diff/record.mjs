// Keeps a sample of Ruby's answers in test/recorded/, a file for each topic.
import { writeFileSync } from 'node:fs';

const RAILS_TOPICS = [
  [/^(tag|content_tag|class_names)\b/, 'tag-helpers'],
  [/^link_to/, 'link-helpers'],
  [/^number_/, 'number-helpers'],
  [/^(pluralize|truncate)\b|\bcycle\(/, 'text-helpers'],
  [/^(j|json_escape|safe_join)\b/, 'escaping-helpers'],
];

function topicOf({ group, template }) {
  if (!group.startsWith('rails')) return /^\w+/.exec(group)[0].toLowerCase();
  const code = template.slice('<%= ('.length);
  return RAILS_TOPICS.find(([pattern]) => pattern.test(code))?.[1] ?? 'active-support';
}

function quotaOf(group) {
  if (group.includes('#')) return 1;
  return group.startsWith('rails') ? 4 : 60;
}

export function record(cases) {
  const counts = new Map();
  const files = new Map();
  for (const { group, template, options, output, error } of cases) {
    const count = counts.get(group) ?? 0;
    if (error || count >= quotaOf(group)) continue;
    counts.set(group, count + 1);
    const topic = topicOf({ group, template });
    files.set(topic, `${files.get(topic) ?? ''}${JSON.stringify({ template, options, output })}\n`);
  }
  for (const [topic, text] of files)
    writeFileSync(new URL(`../../test/recorded/${topic}.jsonl`, import.meta.url), text);
}
