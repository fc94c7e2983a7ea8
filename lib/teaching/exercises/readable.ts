export const sameCdiff = 0;
