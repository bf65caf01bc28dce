// Serves the sign-up page and receives its post. Run it with `node server.mjs`.
import { createExampleServer, listenIfMain } from '../serve.mjs';

const escape = (text) => text.replace(/[&<>"']/g, (char) => `&#${char.charCodeAt(0)};`);

const welcome = (email) =>
  `<!doctype html><html lang="en"><meta name="color-scheme" content="light dark"><title>Welcome</title><h1>Welcome, ${escape(email)}</h1>`;

export function createSignUpServer({ onSignUp, headers }) {
  const signUp = (form) => {
    onSignUp(form);
    return [200, 'text/html', welcome(form.get('email') ?? '')];
  };
  return createExampleServer({
    folder: import.meta.url,
    routes: { 'POST /signup': signUp },
    headers,
  });
}

listenIfMain(import.meta.url, () =>
  createSignUpServer({ onSignUp: (form) => console.log(`Signed up: ${form.get('email')}`) }),
);
