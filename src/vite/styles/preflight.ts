// Tailwind's reset, "preflight", is written for pages without shadow roots. A page's rules beat
// `:host` and `::slotted()` rules whatever their layer, so it would strip elements of their styles.

/** CSS has no selector for custom elements, so they are found as all that are not these. */
const builtInElements =
  'a,abbr,address,article,aside,audio,b,blockquote,body,button,canvas,caption,cite,code,col,' +
  'colgroup,dd,del,details,dfn,dialog,div,dl,dt,em,embed,fieldset,figcaption,figure,footer,form,' +
  'h1,h2,h3,h4,h5,h6,header,hgroup,hr,html,i,iframe,img,input,ins,kbd,label,legend,li,main,mark,' +
  'menu,meter,nav,object,ol,optgroup,option,output,p,picture,pre,progress,q,s,samp,search,' +
  'section,select,small,span,strong,sub,summary,sup,svg,table,tbody,td,textarea,tfoot,th,thead,' +
  'time,tr,u,ul,var,video';

/** The shipped tags that style their children with `::slotted()`. */
const tagsThatStyleChildren = [
  'alert',
  'breadcrumb',
  'button-group',
  'card',
  'checkbox',
  'combobox',
  'date',
  'dialog',
  'drawer',
  'field',
  'icon',
  'input',
  'menu',
  'menu-item',
  'number',
  'otp',
  'popover',
  'select',
  'switch',
  'tag-input',
  'textarea',
  'tree-item',
].map((name) => `x-${name}`);

// Each selector is only as specific as those it undoes, so the app's own base rules still win.
const exemptions =
  `:where(:not(${builtInElements})){box-sizing:revert-layer;margin:revert-layer;` +
  `padding:revert-layer;border:revert-layer}` +
  `:is(${tagsThatStyleChildren.join()})>*{all:revert-layer}`;

export const lastRuleOfPreflight = /\[hidden\]:where\(:not\(\[hidden=["']?until-found/;

/** Undoes the reset for custom elements, and for the children that a shipped tag styles. */
export function spareElements(css: string): string {
  return css.replace(lastRuleOfPreflight, (start) => exemptions + start);
}

/** Drops `:host` beside `:root` and `html`, so that an element inherits the page's theme and font. */
export function inheritFromPage(css: string): string {
  return css.replace(
    /(:root|\bhtml)\s*,\s*:host(?=\s*\{)|:host\s*,\s*(:root|html)(?=\s*\{)/g,
    '$1$2',
  );
}
