import * as React from 'react';
import { defineForm } from 'tagwright/form';
import { useForm } from 'tagwright/react';
import * as X from 'tagwright/react/components';

const { Button, Checkbox, FieldArray, Form, Input, Option, Select } = X;

const useLayoutEffect = globalThis.document ? React.useLayoutEffect : React.useEffect;

const log = (...entry) => void (window.log ??= []).push(entry);

const profile = defineForm(
  {
    name: '',
    bio: '',
    age: 0,
    born: '',
    country: '',
    languages: [''],
    plan: '',
    topics: [''],
    news: false,
    dark: false,
    address: { city: '' },
    items: [{ sku: '', qty: 1 }],
  },
  { validators: { name: 'required' } },
);

const record = {
  name: 'Ada <b>',
  bio: 'Wrote notes.',
  age: 36,
  born: '1815-12-10',
  country: 'de',
  languages: ['en', 'fr'],
  plan: 'pro',
  topics: ['maths'],
  news: true,
  dark: false,
  address: { city: 'London' },
  items: [
    { sku: 'A1', qty: 2 },
    { sku: 'B2', qty: 5 },
  ],
};

function Countries() {
  return (
    <X.Optgroup label="Europe">
      <Option value="fr">France</Option>
      <Option value="de">
        <b>Germany</b>
      </Option>
    </X.Optgroup>
  );
}

/** With `own`, each control carries its value. Otherwise the form has them. */
function ProfileFields({ own = {} }) {
  return (
    <>
      <Input name="name" label="Name" hint="As in your passport" defaultValue={own.name} required />
      <X.Textarea name="bio" label="Bio" defaultValue={own.bio} />
      <X.Number name="age" label="Age" defaultValue={own.age} />
      <X.Date name="born" label="Born" defaultValue={own.born} />
      <Select name="country" label="Country" placeholder="Choose" defaultValue={own.country}>
        <Countries />
      </Select>
      <Select name="languages" label="Languages" multiple defaultValue={own.languages}>
        <option value="en">English</option>
        <x-option value="it">Italian</x-option>
        <Option value="fr">French</Option>
      </Select>
      <X.RadioGroup name="plan" label="Plan" hint="Billed monthly" defaultValue={own.plan}>
        <X.Radio value="free">Free</X.Radio>
        <X.Radio value="pro">Pro</X.Radio>
      </X.RadioGroup>
      <X.CheckboxGroup
        name="topics"
        label="Topics"
        orientation="horizontal"
        defaultValue={own.topics}
      >
        <Checkbox value="maths">Maths</Checkbox>
        <Checkbox value="music">Music</Checkbox>
      </X.CheckboxGroup>
      <Checkbox name="news" hint="Once a month" defaultChecked={own.news} disabled={false}>
        Newsletter
      </Checkbox>
      <X.Switch name="dark" label="Dark mode" />
      <X.Fieldset name="address" label="Address">
        <Input name="city" label="City" defaultValue={own.address?.city} />
      </X.Fieldset>
    </>
  );
}

function Items() {
  return (
    <FieldArray name="items" label="Items" rowLabel="Item">
      <Input name="sku" label="SKU" />
      <X.Number name="qty" label="Quantity" />
    </FieldArray>
  );
}

export function Edit({ source = 'defaultValues', action, result }) {
  const onSubmit = (values) => log('saved', values);
  const model = useForm(source === 'model' ? defineForm(record) : profile, { onSubmit });
  const sources = {
    model: { model },
    both: { model, defaultValues: record },
    defaultValues: { definition: profile, defaultValues: record },
    controls: { definition: profile, defaultValues: { items: record.items } },
  };
  return (
    <Form
      {...sources[source]}
      action={action}
      method={action && 'post'}
      result={result}
      onChange={({ target }) => log('change', target.name)}
      onSubmit={({ detail }) => sources[source].model || onSubmit(detail.values)}
    >
      <ProfileFields own={source === 'controls' ? record : undefined} />
      <Items />
      <Button name="intent" value="save">
        Save
      </Button>{' '}
      <Button type="reset">Undo</Button>
    </Form>
  );
}

export function Rarer() {
  const values = {
    code: '123456',
    stars: 4,
    volume: 30,
    city: 'oslo',
    tags: ['a,b', 'c'],
    more: false,
  };
  return (
    <Form action="/save" method="post" defaultValues={values} className="rarer">
      <X.Otp name="code" label="Code" />
      <X.Rating name="stars" label="Stars" hint="Out of five" />
      <X.Slider name="volume" label="Volume" hint="In percent" />
      <X.Slider name="price" label="Price" range defaultValue={[10, 40]} />
      <X.Combobox name="city" label="City" options={[{ value: 'oslo', label: 'Oslo' }, 'Rome']} />
      <X.TagInput name="tags" label="Tags" />
      <X.File name="photo" label="Photo" />
      <Input name="password" label="Password" error="Too short.">
        <input type="password" />
      </Input>
      <Input name="nick">
        <span slot="label">Nickname</span>
        <span slot="hint">Optional</span>
      </Input>
      <X.Field label="Colour">
        <select name="colour">
          <option>red</option>
        </select>
      </X.Field>
      <X.Switch name="more" label="More" labelPosition="start" hint="Shows a field" />
      <X.When field="more">
        <Input name="extra" label="Extra" required />
      </X.When>
      <X.Fieldset disabled>
        <Input name="locked" label="Locked" defaultValue="x" />
      </X.Fieldset>
      <Button variant="secondary">Save</Button>
    </Form>
  );
}

/** Each field refuses or rewrites some edits. */
export function Controlled() {
  const [code, setCode] = React.useState('AB');
  const [price, setPrice] = React.useState(1);
  const [picked, setPicked] = React.useState(['a']);
  const [, render] = React.useReducer((count) => count + 1, 0);
  const [isAgreed, setAgreed] = React.useState(false);
  return (
    <form onClickCapture={render}>
      <Input
        name="code"
        label="Code"
        value={code}
        onChange={({ target }) => /^\w*$/.test(target.value) && setCode(target.value)}
      />
      <output>{code}</output>
      <X.Number
        name="price"
        label="Price"
        value={price}
        onChange={({ target }) => setPrice(target.typedValue)}
      />
      <Checkbox
        name="agree"
        checked={isAgreed}
        onChange={({ target }) => setAgreed(target.checked)}
      >
        Agree
      </Checkbox>
      <Checkbox name="fixed" checked onChange={({ target }) => log('fixed', target.checked)}>
        Fixed
      </Checkbox>
      <X.RadioGroup
        name="size"
        label="Size"
        value="s"
        onChange={({ target }) => log('size', target.value)}
      >
        <X.Radio value="s">Small</X.Radio>
        <X.Radio value="l">Large</X.Radio>
      </X.RadioGroup>
      <Select name="one" label="One" value="a" onChange={({ target }) => log('one', target.value)}>
        <Option value="a">First</Option>
        <Option value="b">Second</Option>
      </Select>
      <X.CheckboxGroup
        name="picked"
        label="At most two"
        value={picked}
        onChange={({ currentTarget: { value } }) => value.length < 3 && setPicked(value)}
      >
        {['a', 'b', 'c'].map((value) => (
          <Checkbox key={value} value={value}>{`Pick ${value}`}</Checkbox>
        ))}
      </X.CheckboxGroup>
      <Button type="reset">Reset</Button>
    </form>
  );
}

const letters = ['a', 'b', 'c'].map((value) => (
  <Option key={value} value={value}>{`Letter ${value}`}</Option>
));

const otherControls = {
  note: [X.Textarea, 'hi'],
  code: [X.Otp, '12'],
  day: [X.Date, '2031-05-05'],
  month: [X.Calendar, '2031-05-05'],
  stars: [X.Rating, 2],
  volume: [X.Slider, 30],
  span: [X.Slider, [10, 40], { range: true }],
  tags: [X.TagInput, ['a']],
  several: [Select, ['a'], { multiple: true, children: letters }],
  search: [X.Combobox, 'a', { children: letters }],
};

/** Each has a value that never changes, or with `isFree` that value as its default. */
export function OtherControls({ isFree }) {
  return (
    <Form>
      {Object.entries(otherControls).map(([name, [Control, value, props]]) => (
        <Control
          key={name}
          name={name}
          label={name}
          {...props}
          {...{ [isFree ? 'defaultValue' : 'value']: value }}
          onChange={({ target }) => log(name, target.typedValue)}
        />
      ))}
      <X.File
        name="photo"
        label="photo"
        onChange={({ target }) => log('photo', target.typedValue.name)}
      />
    </Form>
  );
}

export function Habits() {
  const [isOn, toggle] = React.useReducer((was) => !was, false);
  const input = React.useRef(null);
  const form = React.useRef(null);
  useLayoutEffect(() => {
    window.atMount = [form.current.values, input.current.localName, input.current.value];
  }, []);
  return (
    <X.Card>
      <Form
        ref={form}
        id="habits"
        aria-label="Habits"
        className="grid"
        defaultValues={{ word: 'hi' }}
      >
        <Input
          ref={input}
          name="word"
          label="Word"
          className={isOn ? 'a b' : undefined}
          id={isOn ? 'word' : undefined}
          style={{ opacity: isOn ? 0.5 : 1 }}
          disabled={isOn}
          hidden={false}
          autoComplete="off"
          spellCheck={false}
          data-on={isOn}
          error={isOn && 'Wrong.'}
        />
      </Form>
      <Button form="habits">Outside</Button>
      <Button type="button" onClick={toggle}>
        Toggle
      </Button>
    </X.Card>
  );
}

export function Submitting() {
  const [error, setError] = React.useState();
  async function onSubmit(event) {
    event.preventDefault();
    log('submit', event.detail.values, [...new FormData(event.currentTarget)]);
    await new Promise((resolve) => (window.answer = resolve));
    setError('Taken.');
  }
  return (
    <Form
      onSubmit={onSubmit}
      onInvalid={({ detail }) => log('invalid', Object.keys(detail.errors))}
    >
      <Input name="user" label="User" required error={error} />
      <Button>Join</Button>
    </Form>
  );
}

export function Widgets({ isStubborn }) {
  const [isOpen, setOpen] = React.useState(false);
  const [tab, setTab] = React.useState('a');
  return (
    <>
      <Button onClick={() => setOpen(true)}>Open</Button>
      <X.Dialog label="Settings" open={isOpen} onClose={() => (log('close'), setOpen(isStubborn))}>
        <Select label="Inner">
          <Option>One</Option>
        </Select>
      </X.Dialog>
      <X.Tabs
        label="Sections"
        value={tab}
        onChange={({ target }) => target.value === 'c' || setTab(target.value)}
      >
        {['a', 'b', 'c'].map((value) => (
          <X.Tab key={value} slot="tab" value={value}>{`Tab ${value}`}</X.Tab>
        ))}
        {['a', 'b', 'c'].map((value) => (
          <X.TabPanel key={value} value={value}>{`Panel ${value}`}</X.TabPanel>
        ))}
      </X.Tabs>
      <X.Table label="People" rows={[{ name: 'Ada' }]} columns={[{ key: 'name', label: 'Name' }]} />
    </>
  );
}

export function OpenAtFirst() {
  return (
    <X.Dialog open label="Sign in" onClose={() => log('close')} onOpen={() => log('open')}>
      <Form fetch action="/save" onSuccess={() => log('sent')}>
        <Input name="user" label="User" autoFocus />
        <Button>Go</Button>
      </Form>
    </X.Dialog>
  );
}

export function Every() {
  return Object.entries(X).map(([name, Component]) => <Component key={name} data-name={name} />);
}

/** The test gives each answer by calling `window.answer`. */
export function Acting({ isOwn }) {
  const [saved, setSaved] = React.useState(record);
  const [result, action] = React.useActionState(async (_, formData) => {
    const { values } = await profile.parse(formData);
    log('action', values.name, values.items, formData.get('intent'));
    const answer = await new Promise((resolve) => (window.answer = resolve));
    if (answer.success) React.startTransition(() => setSaved(values));
    return { values, ...answer };
  }, null);
  return (
    <Form
      definition={profile}
      defaultValues={isOwn ? { items: saved.items } : saved}
      action={action}
      result={result}
    >
      <ProfileFields own={isOwn ? saved : undefined} />
      <Items />
      <Button name="intent" value="save">
        Save
      </Button>
    </Form>
  );
}

const TAKEN = { errors: { user: 'Taken.' } };

/** The answer is plain state, and always the same object. */
export function ActingByState() {
  const [result, setResult] = React.useState();
  async function action() {
    const isRefused = await new Promise((resolve) => (window.answer = resolve));
    setResult(isRefused ? TAKEN : undefined);
  }
  return (
    <Form action={action} result={result}>
      <Input name="user" label="User" />
      <Button>Join</Button>
      <Button type="reset">Clear</Button>
    </Form>
  );
}

let isLateReady = !globalThis.document;
const lateCode = new Promise((resolve) => (globalThis.sendLateCode = resolve)).then(
  () => (isLateReady = true),
);

function Late({ children }) {
  if (!isLateReady) throw lateCode;
  return children;
}

/** Part of the form hydrates only when the test calls `window.sendLateCode`. */
export function Partial() {
  return (
    <Form
      definition={profile}
      defaultValues={record}
      onSubmit={({ detail }) => log('saved', detail.values)}
    >
      <Input name="name" label="Name" />
      <React.Suspense>
        <Late>
          <X.Fieldset name="address">
            <Input name="city" label="City" />
          </X.Fieldset>
          <Checkbox name="news">Newsletter</Checkbox>
          <Items />
        </Late>
      </React.Suspense>
      <Button>Save</Button>
    </Form>
  );
}

export function NestedRows() {
  const teams = [{ title: 'Red', players: [{ name: 'Ada' }, { name: 'Bo' }] }];
  return (
    <Form action="/save" method="post" defaultValues={{ teams }}>
      <FieldArray name="teams" rowLabel="Team" addLabel="Add a team">
        {(team) => (
          <>
            <Input name="title" label={`Title ${team + 1}`} />
            <FieldArray name="players" rowLabel="Player" addLabel="Add a player">
              <Input name="name" label="Player name" />
            </FieldArray>
          </>
        )}
      </FieldArray>
      <Button>Save</Button>
    </Form>
  );
}
