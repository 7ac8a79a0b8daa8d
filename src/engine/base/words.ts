/** The words of a text, for lists of names that read best with no quotes. */
export const words = (text: string): string[] => text.match(/\S+/g) ?? [];
