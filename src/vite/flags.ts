/** What `*.as.ts` files are compiled for: speed, stepping through the source, or download size. */
export type WasmMode = 'fast' | 'debug' | 'small';

export const wasmModes: readonly WasmMode[] = ['fast', 'debug', 'small'];

/** What the command line asks for. Each flag overrides the plugin's option of the same name. */
export interface TagwrightFlags {
  wasm?: WasmMode;
  tailwind?: boolean;
}

declare module 'vite' {
  interface UserConfig {
    tagwrightFlags?: TagwrightFlags;
  }
}

// An augmentation needs its module to be part of the program.
export type {} from 'vite';
