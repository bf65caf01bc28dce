import { connection } from 'next/server';
import { Suspense, type ReactNode } from 'react';
import { Button, Checkbox, Form, Input, Option, Select, Table } from 'tagwright/react/components';
import { echo } from '../actions';

async function Later({ children }: { children: ReactNode }) {
  await connection();
  await new Promise((resolve) => setTimeout(resolve, 50));
  return children;
}

export default function Served() {
  const values = { name: 'Ada', land: 'de', news: true, city: 'Bonn' };
  return (
    <Form action={echo.bind(null, 'save')} defaultValues={values}>
      <Input name="name" autoFocus>
        <span slot="label">
          <Later>Name</Later>
        </span>
      </Input>
      <Select name="land" label="Land">
        <Later>
          <Option value="fr">France</Option>
          <Option value="de">Germany</Option>
        </Later>
      </Select>
      <Checkbox name="news">
        <Later>News</Later>
      </Checkbox>
      <Input label="Password">
        <input name="password" type="password" />
      </Input>
      <Suspense>
        <Later>
          <Input name="city" label="City" />
        </Later>
      </Suspense>
      <Button formAction={echo.bind(null, 'preview')}>Preview</Button>
      <Button>Save</Button>
      <Table label="People" rows={[{ name: 'Bo' }]} columns={[{ key: 'name', label: 'Person' }]} />
    </Form>
  );
}
