// The local variables that a piece of Ruby code can see.

export interface Variable {
  name: string;
  js: string;
  /** For a block's own local that may turn out to be a data key: the test of that, and the variable it is then. */
  shared?: { test: string; js: string };
  /** What else must happen when the string in this parameter is changed. Assigning the parameter ends that. */
  onChange?: () => void;
}

export class Scope {
  readonly variables = new Map<string, Variable>();

  constructor(readonly parent?: Scope) {}

  find(name: string): Variable | undefined {
    return this.variables.get(name) ?? this.parent?.find(name);
  }

  names(): string[] {
    return [...this.variables.keys(), ...(this.parent?.names() ?? [])];
  }
}
