// Apart from the other icons, so that the drop-in fetches only these for a checkbox.

export const tick = 'm3.5 8.5 3 3 6-7';
export const dash = 'M4 8h8';
