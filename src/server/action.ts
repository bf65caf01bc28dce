import type { Payload } from '../app/payload.js';
import { Refusal, type FieldErrors } from '../app/refuse.js';
import type { RouteModule } from '../app/types.js';
import { buildBlueprint, type Blueprint } from '../form/model/blueprint.js';
import { isContainer } from '../form/paths.js';
import { isSecretName } from '../form/secret-names.js';
import type { Exchange } from './exchange.js';
import { timed } from './timed.js';

type Outcome = Omit<Payload, 'data'>;

/** Passwords and card numbers are not written into a page, and files cannot be. */
function withoutSecrets(value: unknown, blueprint: Blueprint | undefined, path = ''): unknown {
  if (value instanceof Blob) return null;
  if (!isContainer(value)) {
    const isSecret = isSecretName(path) || blueprint?.validators.some((rule) => rule.isSecret);
    return isSecret && typeof value === 'string' ? '' : value;
  }
  const entries = Object.entries(value).map(
    ([key, item]) =>
      [key, withoutSecrets(item, blueprint?.below(key), path ? `${path}.${key}` : key)] as const,
  );
  return Array.isArray(value) ? entries.map(([, item]) => item) : Object.fromEntries(entries);
}

/** Checks what was posted against the route's `form`, and runs its `action` if all is valid. */
export async function runAction(
  { context, shell, wants, observe }: Exchange,
  { form, action }: RouteModule,
): Promise<Outcome | Response> {
  const formData = await context.request.formData();
  const parsed = await form?.parse(formData, { locale: form.options.locale ?? shell.locale });

  const refusal = (errors: FieldErrors): Outcome => {
    // Only a page that is rendered anew has lost what was typed.
    if (!form || wants !== 'page') return { errors };
    const blueprint = buildBlueprint(form.initial, [form.options]);
    return { errors, values: withoutSecrets(parsed!.values, blueprint) as object };
  };
  if (parsed && !parsed.success) return refusal(parsed.errors);

  const result = await timed(observe, 'action', () =>
    action!({ ...context, values: parsed?.values, formData } as never),
  );
  if (result instanceof Response) return result;
  return result instanceof Refusal ? refusal(result.errors) : { result };
}
