import { html } from 'tagwright';
import {
  href,
  refuse,
  type ActionContext,
  type LoadContext,
  type Middleware,
  type PageProps,
} from 'tagwright/app';
import { defineForm } from 'tagwright/form';
import { persistent, shared, type LiveProps, type LiveSubmit } from 'tagwright/live';
import { route, type Params } from 'tagwright/router';

declare module 'tagwright/app' {
  interface Routes {
    '/': true;
    '/posts/[id:int]': true;
  }
  interface Locals {
    role?: 'editor';
  }
}

export const params: Params<'/[a]/[b:int]/[c=int]/[...d]'> = { a: '', b: 1, c: 2, d: [''] };
// @ts-expect-error An int is a number.
export const textForInt: Params<'/[id:int]'> = { id: '1' };

route('/users/[id:int]', {
  load: async ({ params }) => ({ next: params.id + 1 }),
  render: ({ data }) => html`${data.next.toFixed()}`,
});
// @ts-expect-error The pattern has no such parameter.
route('/users/[id:int]', { render: ({ params }) => params.slug });

href('/');
href('/posts/[id:int]', { id: 1 });
// @ts-expect-error The app has no such route.
href('/about');
// @ts-expect-error It needs its parameter.
href('/posts/[id:int]');

export const form = defineForm({ title: '', stars: 0 });
export const load = async ({ params }: LoadContext<'/posts/[id:int]'>) => ({ id: params.id });
export const action = ({ values }: ActionContext<'/', typeof form>) =>
  values.stars > 5 ? refuse({ stars: 'Too many.' }) : { saved: values.title };

declare const page: PageProps<'/posts/[id:int]', typeof load, typeof form, typeof action>;
export const shown: [number, string | undefined] = [page.data.id, page.result?.saved];
// @ts-expect-error There is no result until the action has run.
export const saved: string = page.result.saved;

export const guard: Middleware = ({ locals }, next) => {
  // @ts-expect-error There is no such role.
  locals.role = 'owner';
  return next();
};

declare const live: LiveProps<'/posts/[id:int]', typeof load>;
declare const submit: LiveSubmit<typeof form>;
export const sum: number = live.data.id + submit.detail.values.stars + persistent('n', 0).value;
// @ts-expect-error An update keeps the type.
void shared('names', ['Ada']).update((names) => names.length);
