'use server';

import { redirect } from 'next/navigation';

function entriesOf(formData: FormData): string {
  return [...formData]
    .filter(([name]) => !name.startsWith('$ACTION'))
    .map(([name, value]) => `${name}=${typeof value === 'string' ? value : value.name}`)
    .join(' ');
}

/** Shows on the next page what the action got. */
export async function echo(action: string, formData: FormData) {
  redirect(`/trials?sent=${encodeURIComponent(`${action}: ${entriesOf(formData)}`)}`);
}

/** Its errors have the shape of Zod's flattened ones. */
export async function refuse(id: number, _last: unknown, formData: FormData) {
  return { errors: { name: [`${id}: ${entriesOf(formData)}`, 'Second.'] } };
}
