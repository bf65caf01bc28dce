export { nothing, type TemplateResult } from 'lit-html';
export { bindings, type Binding } from './element/bindings.js';
export type {
  AttributeConverter,
  PropertyDeclaration,
  PropertyDeclarations,
  PropertyValues,
} from './element/declarations.js';
export { property } from './element/property-decorator.js';
export { safeUrl } from './element/safe-url.js';
export { css, type CSSResult, type CSSResultGroup } from './element/styles.js';
export { html, render, svg } from './element/template.js';
export { XElement, type ReactiveController } from './element/x-element.js';
export { clearDrafts } from './form-associated/storing/clear-drafts.js';
export { each } from './patcher/list/each.js';
export { patcher } from './patcher/list/plan.js';
export { patch } from './patcher/tree/patch.js';
export { trustedHTML, type TrustedMarkup } from './patcher/tree/trusted-html.js';
export * from './signals/index.js';
