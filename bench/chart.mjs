/** A bar for each engine, as SVG. */
export function barChart(title, bars) {
  const longest = Math.max(...bars.map(([, value]) => value));
  const rows = bars
    .toSorted((a, b) => a[1] - b[1])
    .map(([name, value], index) => {
      const [y, width] = [44 + index * 26, Math.round((value / longest) * 440)];
      const bar = `<rect x="120" y="${y}" width="${width}" height="18" fill="${name.startsWith('eruby') ? '#b3202c' : '#9aa3ab'}"/>`;
      return `<text x="112" y="${y + 14}" text-anchor="end">${name}</text>${bar}<text x="${126 + width}" y="${y + 14}">${value.toFixed(2)}</text>`;
    });
  const frame = `width="620" height="${56 + bars.length * 26}" font-family="sans-serif" font-size="13"`;
  return `<svg xmlns="http://www.w3.org/2000/svg" ${frame}><rect width="100%" height="100%" fill="white"/>\n<text x="12" y="24" font-weight="bold">${title}</text>\n${rows.join('\n')}\n</svg>\n`;
}
