import { stripVTControlCharacters } from 'node:util';
import { toScriptJson } from '../../app/payload.js';

type ViteError = Error & Partial<Record<'id' | 'frame' | 'plugin', string>> & { loc?: object };

/** A script that opens Vite's overlay on an error of the server. */
export function overlayScript(thrown: unknown, base: string): string {
  const error: ViteError = thrown instanceof Error ? thrown : new Error(String(thrown));
  const { id, plugin, loc } = error;
  const [message, stack, frame] = [error.message, error.stack, error.frame].map((text) =>
    stripVTControlCharacters(text ?? ''),
  );
  return `<script type="module">
    import { ErrorOverlay } from ${toScriptJson(`${base}@vite/client`)};
    if (!document.querySelector('vite-error-overlay')) {
      document.body.append(new ErrorOverlay(${toScriptJson({ message, stack, frame, id, plugin, loc })}));
    }
  </script>`;
}
