/** Dice that fall the same way for the same seed. */
export function seeded(seed) {
  let state = seed;
  const random = () => {
    state = (Math.imul(state, 1664525) + 1013904223) >>> 0;
    const mixed = Math.imul(state ^ (state >>> 15), 2246822519);
    return ((mixed ^ (mixed >>> 13)) >>> 0) / 2 ** 32;
  };
  return {
    random,
    chance: (share) => random() < share,
    pick: (choices) => choices[Math.floor(random() * choices.length)],
    some: (least, most, make) => Array.from({ length: least + Math.floor(random() * (most - least + 1)) }, make),
  };
}
