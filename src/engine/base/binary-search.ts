/** The first index below `size` for which a test holds, given that it then holds for all later ones. */
export function firstIndexWhere(size: number, holds: (index: number) => boolean): number | undefined {
  let [low, high] = [0, size];
  while (low < high) {
    const middle = Math.floor((low + high) / 2);
    if (holds(middle)) high = middle;
    else low = middle + 1;
  }
  return low < size ? low : undefined;
}
