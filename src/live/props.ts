import type { LayoutProps, Locals } from '../app/types.js';
import type { FormDefinition } from '../form/types.js';
import type { LiveEvent } from './live-event.js';

/** What a live page gets. */
export interface LiveProps<Pattern extends string = string, Load = undefined> extends Omit<
  LayoutProps<Pattern, Load>,
  'children'
> {
  locals: Locals;
}

/** The `x-submit` event of a form whose definition has accepted the values. */
export type LiveSubmit<Definition> = LiveEvent<{
  values: Definition extends FormDefinition<infer Values> ? Values : never;
  formData: FormData;
}>;
