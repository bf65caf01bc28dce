import { cleanup, render, screen } from '@testing-library/react';
import { userEvent } from '@testing-library/user-event';
import { choose, errorOf, fill, getField, press, submit } from 'tagwright/testing';
import { afterEach, expect, test } from 'vitest';
import { App } from './App';

afterEach(cleanup);

const total = () => screen.getByText('Total').nextElementSibling?.textContent;

test('asks for what is missing', async () => {
  render(<App />);
  await submit('Book');
  expect(errorOf('Email')).toBe('Fill in this field.');
  expect(document.activeElement).toBe(getField('Email'));
});

test('books a table for two, on an evening that is not full', async () => {
  render(<App />);
  await userEvent.type(getField('Email'), 'ada@example.com');
  await fill('Evening', '2031-12-31');
  await fill('Guest 1', 'Ada');
  await press('Add a guest');
  await fill('Guest 2', 'Bo');
  await choose('Menu', 'Tasting', getField('Guest 2').parentElement!);
  await fill('Wine pairing', true);
  expect(total()).toBe('€150');

  await submit('Book');
  expect(errorOf('Evening')).toBe('We are full that evening.');

  await fill('Evening', '2031-12-30');
  await submit('Book');
  screen.getByText('A confirmation is on its way to ada@example.com.');

  await press('Close');
  expect(getField('Email').value).toBe('');
  expect(total()).toBe('€38');
});
