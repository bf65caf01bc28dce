const installed = async (path) => (await fetch(`/node_modules/${path}`)).text();

/** The CSS of each reset that the tags must look right under. */
export const resets = {
  'Tailwind 4': async () =>
    `@layer theme, base, components, utilities;
    @layer base { ${await installed('tailwindcss/preflight.css')} }`,
  // Version 3 has the same rules outside any layer, and repeats some for types of element.
  'Tailwind 3': async () =>
    `${await installed('tailwindcss/preflight.css')}
    button, input, select, textarea { margin: 0; padding: 0 }
    h1, h2, h3, hr, p { margin: 0 }`,
  "Bootstrap's reboot": () => installed('bootstrap/dist/css/bootstrap-reboot.css'),
  Bootstrap: () => installed('bootstrap/dist/css/bootstrap.css'),
};
