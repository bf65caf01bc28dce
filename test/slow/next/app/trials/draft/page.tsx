import { Button, Form, Input } from 'tagwright/react/components';
import { echo } from '../actions';

export default function Draft() {
  return (
    <Form action={echo.bind(null, 'save')} persist="note">
      <Input name="note" label="Note" />
      <Button>Save</Button>
    </Form>
  );
}
