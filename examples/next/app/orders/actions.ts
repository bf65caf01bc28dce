'use server';

import { revalidatePath } from 'next/cache';
import { redirect } from 'next/navigation';
import type { FormResult } from 'tagwright/react/components';
import { order, type Order } from '@/lib/order';
import { getBatchSizes, putOrder } from '@/lib/store';

/** What only the server can know. */
async function shortagesOf({ items }: Order): Promise<Record<string, string>> {
  const sizes = await getBatchSizes();
  return Object.fromEntries(
    items.flatMap(({ coffee, bags }, row) =>
      bags > sizes[coffee] ? [[`items.${row}.bags`, `We can roast ${sizes[coffee]}.`]] : [],
    ),
  );
}

export async function saveOrder(_: FormResult | null, formData: FormData): Promise<FormResult> {
  const result = await order.parse(formData);
  if (!result.success) return result;

  const { values } = result;
  const errors = await shortagesOf(values);
  if (Object.keys(errors).length) return { values, errors };

  await putOrder(values);
  revalidatePath('/', 'layout');
  if (!values.id) redirect('/');
  return { success: true };
}
