export const smallControls = {};
