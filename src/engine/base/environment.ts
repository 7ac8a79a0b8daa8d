export const isProduction = (): boolean => globalThis.process?.env.NODE_ENV === 'production';
