import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { createForm, defineForm } from 'tagwright/form';
import * as valibot from 'valibot';
import { z } from 'zod';

const isFree = async (name) => name !== 'Ada';
const hasRoom = ({ items }) => items.length < 3;

const libraries = {
  Zod: {
    schema: z
      .object({
        name: z.string().min(2, 'Short'),
        items: z.array(z.object({ qty: z.number().min(1, 'Few') })),
      })
      .refine(hasRoom, 'Full'),
    asyncSchema: z.object({ name: z.string().refine(isFree, 'Taken') }),
  },
  Valibot: {
    schema: valibot.pipe(
      valibot.object({
        name: valibot.pipe(valibot.string(), valibot.minLength(2, 'Short')),
        items: valibot.array(
          valibot.object({ qty: valibot.pipe(valibot.number(), valibot.minValue(1, 'Few')) }),
        ),
      }),
      valibot.check(hasRoom, 'Full'),
    ),
    asyncSchema: valibot.objectAsync({
      name: valibot.pipeAsync(valibot.string(), valibot.checkAsync(isFree, 'Taken')),
    }),
  },
};

for (const [library, { schema, asyncSchema }] of Object.entries(libraries)) {
  describe(`a ${library} schema`, () => {
    const order = defineForm({ name: 'Ada', items: [{ qty: 1 }, { qty: 1 }] }, { schema });

    it('puts its issues on their paths, at once', () => {
      const form = order.create();
      form.setValues({ name: 'A', items: [{ qty: 0 }, { qty: 1 }] });
      assert.deepEqual(form.errors, { name: 'Short', 'items.0.qty': 'Few' });
      form.setValue('name', 'Ada');
      form.array('items').swap(0, 1);
      assert.deepEqual(form.errors, { 'items.1.qty': 'Few' });
      form.array('items').remove(1);
      assert.equal(form.isValid, true);
    });

    it('puts an issue without a path on the form', () => {
      const form = order.create();
      form.array('items').append({ qty: 1 });
      assert.deepEqual(form.errors, { '': 'Full' });
    });

    it("comes after a field's rules, and gives way to a parse error", () => {
      const form = order.create({ validators: { name: () => 'Mine' } });
      form.setValues({ name: 'A', items: [{ qty: 'x' }] });
      assert.deepEqual(
        [form.errorsOf('name'), form.errorsOf('items.0.qty')],
        [['Mine', 'Short'], []],
      );
    });

    it('reports a field that the values lack', () => {
      assert.deepEqual(Object.keys(createForm({ items: [] }, { schema }).errors), ['name']);
    });

    it('is awaited when async, also for one field', async () => {
      const form = createForm({ name: 'Ada' }, { schema: asyncSchema });
      assert.deepEqual(
        [form.field('name').isValidating, form.field('name').isValid],
        [true, false],
      );
      assert.equal(await form.validateField('name'), false);
      assert.deepEqual(form.errors, { name: 'Taken' });
      form.setValue('name', 'Bo');
      assert.equal((await form.submit()).success, true);
    });

    it('runs in parse, on typed values', async () => {
      const { errors } = await order.parse(new URLSearchParams('name=Bo&items[5][qty]=0'));
      assert.deepEqual(errors, { 'items.0.qty': 'Few' });
      const user = defineForm({ name: '' }, { schema: asyncSchema });
      assert.deepEqual((await user.parse({ name: 'Ada' })).errors, { name: 'Taken' });
    });
  });
}

it('refuses a schema that is no Standard Schema', () => {
  assert.throws(() => defineForm({}, { schema: { parse() {} } }), /Standard Schema/);
});
