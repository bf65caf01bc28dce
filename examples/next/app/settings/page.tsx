// A form with no client component of its own. A definition cannot cross from a server component to
// the browser, so the controls repeat its rules as props.
import { revalidatePath } from 'next/cache';
import { redirect } from 'next/navigation';
import { defineForm } from 'tagwright/form';
import { Button, Checkbox, Form, Input } from 'tagwright/react/components';
import { getSettings, putSettings } from '@/lib/store';

export const metadata = { title: 'Settings' };

const settings = defineForm(
  { roastery: '', showsTotals: false },
  { validators: { roastery: 'required,maxLength=40' } },
);

async function save(formData: FormData) {
  'use server';
  const { success, values } = await settings.parse(formData);
  if (!success) redirect('/settings?refused');
  await putSettings(values);
  revalidatePath('/', 'layout');
  redirect('/');
}

export default async function Settings({ searchParams }: PageProps<'/settings'>) {
  const error = 'refused' in (await searchParams) && 'Enter a name of up to 40 characters.';
  return (
    <>
      <h1>Settings</h1>
      <Form defaultValues={await getSettings()} action={save}>
        <Input name="roastery" label="Roastery" required maxLength={40} error={error} />
        <Checkbox name="showsTotals">Show totals in the list of orders</Checkbox>
        <footer>
          <Button>Save settings</Button>
        </footer>
      </Form>
    </>
  );
}
