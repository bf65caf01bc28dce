import * as React from 'react';
import { releaseWhenAbandoned } from '../form/model/abandoned.js';
import type { Form, FormDefinition, FormOptions } from '../form/types.js';

/**
 * A form that lasts as long as the component. The definition and the options are read once, except
 * `onSubmit`, which is always the latest. It renders nothing again: read it with the other hooks.
 */
export function useForm<Values>(
  definition: FormDefinition<Values>,
  options: FormOptions<NoInfer<Values>> = {},
): Form<Values> {
  if (typeof definition?.create !== 'function')
    throw new TypeError('useForm() takes a definition, as defineForm() gives.');

  const [form] = React.useState(() => releaseWhenAbandoned(definition.create(options)));
  const onSubmit = options.onSubmit ?? definition.options.onSubmit;
  // The earliest effect, so that a child's effect that submits gets this render's handler.
  React.useInsertionEffect(() => void Object.assign(form, { onSubmit }), [form, onSubmit]);
  return form;
}
