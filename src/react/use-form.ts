import { useInsertionEffect, useState } from 'react';
import type { FormModel } from '../form/form-model.js';
import type { Form, FormDefinition, FormOptions } from '../form/types.js';

/**
 * A signal that a rule reads, such as the registry of rule names, keeps the fields alive.
 * An effect could not release them: none runs on a server or for a discarded render, and a form
 * may still be submitting when its component has gone.
 */
const abandoned = /* @__PURE__ */ new FinalizationRegistry<WeakRef<FormModel['root']>>((root) =>
  root.deref()?.walk((field) => field.removed()),
);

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

  const [form] = useState(() => {
    const made = definition.create(options);
    abandoned.register(made, new WeakRef((made as unknown as FormModel).root));
    return made;
  });
  const onSubmit = options.onSubmit ?? definition.options.onSubmit;
  // The earliest effect, so that a child's effect that submits gets this render's handler.
  useInsertionEffect(() => void Object.assign(form, { onSubmit }), [form, onSubmit]);
  return form;
}
