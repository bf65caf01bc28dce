/** Reads past the controls of a form, which hide its members. */
export const member = (node, name) => Reflect.get(Object.getPrototypeOf(node), name, node);

/** All that makes up the children of `node`, in a form that can be compared. */
export function outline(node) {
  return [...member(member(node, 'content') || node, 'childNodes')].map((child) => {
    if (!(child instanceof Element)) return `${child.nodeName} ${child.data}`;
    const attributes = [...member(child, 'attributes')].map(
      ({ namespaceURI, name, value }) => `${namespaceURI} ${name}=${value}`,
    );
    const tag = ['namespaceURI', 'localName'].map((name) => member(child, name));
    return [...tag, attributes.sort(), outline(child)];
  });
}

export function outlineOf(markup) {
  const parent = document.createElement('div');
  parent.innerHTML = markup;
  return outline(parent);
}
