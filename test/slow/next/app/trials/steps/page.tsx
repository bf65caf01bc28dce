'use client';

import { useActionState, useState } from 'react';
import {
  Button,
  Dialog,
  ErrorSummary,
  File as FileInput,
  Form,
  Input,
  Step,
  Steps,
  Switch,
  When,
} from 'tagwright/react/components';
import { refuse } from '../actions';

export default function Wizard() {
  const [isOpen, setOpen] = useState(true);
  const [result, action] = useActionState(refuse.bind(null, 7), null);
  return (
    <Dialog label="Apply" open={isOpen} onClose={() => setOpen(false)}>
      <Form action={action} result={result}>
        <ErrorSummary />
        <Steps>
          <Step label="Person">
            <Input name="name" label="Name" />
            <Switch name="more" label="More" />
            <When field="more">
              <Input name="extra" label="Extra" />
            </When>
          </Step>
          <Step label="Papers">
            <FileInput name="photo" label="Photo" />
          </Step>
          <Button slot="finish">Finish</Button>
        </Steps>
      </Form>
    </Dialog>
  );
}
