// What samples take for granted: the reader's own code and data. Whatever comes from the package,
// a sample imports.

declare const request: Request;
declare const bookedDays: import('tagwright').Signal<Set<string>>;
declare function isFree(value: unknown): Promise<boolean>;
declare function itemsIn(path: string): Promise<import('tagwright/elements').XTreeItem[]>;
declare function restore(): void;
declare function save(values: unknown): Promise<void>;

declare function describe(name: string, tests: () => void): void;
declare function it(name: string, test: () => unknown): void;

declare module '*/star-rating.js' {}

// Nuxt and SvelteKit, which the slow tests install to run these samples.
declare function defineNuxtConfig(config: object): object;
declare function defineNuxtPlugin(plugin: (nuxt: { vueApp: import('vue').App }) => void): object;
declare module '@sveltejs/kit' {
  export function fail(status: number, data: object): object;
}

// Vitest, likewise.
declare module 'vitest';

// Next.js, likewise.
declare module 'next/navigation' {
  export function redirect(url: string): never;
}
