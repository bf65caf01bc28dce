import { defineForm } from 'tagwright/form';
import { hasCheckDigit } from './isbn.as.js';

function isbn(text: string) {
  const digits = text.replace(/[\s\p{Dash}]/gu, '');
  if (!/^(\d{13})?$/.test(digits)) return 'An ISBN has 13 digits.';
  if (digits && !hasCheckDigit(digits)) return 'One of these digits is wrong.';
}

/** One set of rules for the browser, the page's action and the API. */
export const bookForm = defineForm(
  { title: '', author: '', isbn: '' },
  { validators: { title: 'required,max=120', author: 'required,max=80', isbn } },
);
