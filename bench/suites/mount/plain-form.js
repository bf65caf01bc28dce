export const form = (fields) => `<form>${fields}</form>`;

export const countInvalid = (container) => container.querySelectorAll('[name]:invalid').length;
