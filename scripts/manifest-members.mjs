// Reads public members with the type checker, which resolves generics, overrides and inherited
// doc comments. The analyzer sees only one file's text at a time.
import ts from 'typescript';

/** What the browser or the base class calls, and a page does not. */
const hook = /Callback$|^render$/;

const nativeCounterparts = {
  'x-button': 'button',
  'x-checkbox': 'input',
  'x-form': 'form',
  'x-input': 'input',
  'x-number': 'input',
  'x-checkbox-group': 'input',
  'x-field': 'input',
  'x-optgroup': 'optgroup',
  'x-option': 'option',
  'x-radio': 'input',
  'x-radio-group': 'input',
  'x-select': 'select',
  'x-calendar': 'input',
  'x-combobox': 'input',
  'x-date': 'input',
  'x-file': 'input',
  'x-otp': 'input',
  'x-rating': 'input',
  'x-slider': 'input',
  'x-switch': 'input',
  'x-tag-input': 'input',
  'x-textarea': 'textarea',
};

/** For what a tag shares with its native counterpart, and so needs no doc comment. */
export function nativeDescription(tagName) {
  const native = nativeCounterparts[tagName];
  return native && `As on a native \`<${native}>\`.`;
}

function createProgram(entry) {
  const { config } = ts.readConfigFile('tsconfig.json', ts.sys.readFile);
  const { options } = ts.convertCompilerOptionsFromJson(config.compilerOptions, '.');
  return ts.createProgram([entry], options);
}

/** From `@typedValue {type}`. The classes say `unknown`, so that a subclass may hold anything. */
function typedValueOf(classNode) {
  const tag = ts.getJSDocTags(classNode).find(({ tagName }) => tagName.text === 'typedValue');
  if (!tag) return undefined;
  const text = ts.getTextOfJSDocComment(tag.comment)?.match(/^\{(.+)\}$/)?.[1];
  if (!text) throw new Error(`Write the @typedValue of ${classNode.name.text} as "{type}".`);
  return { text };
}

/**
 * Returns a function that reads a class's type parameters, its typed value, and its public members
 * with their owners.
 */
export function memberReader(entry) {
  const program = createProgram(entry);
  const checker = program.getTypeChecker();
  const nativeElements = checker.getDeclaredTypeOfSymbol(
    checker.resolveName('HTMLElementTagNameMap', undefined, ts.SymbolFlags.Type, false),
  );

  const print = (type) => checker.typeToString(type, undefined, ts.TypeFormatFlags.NoTruncation);

  /** Spells out an alias of string literals, so that editors can offer them. */
  function spellOut(node) {
    if (ts.isUnionTypeNode(node)) return node.types.map(spellOut).join(' | ');
    const type = checker.getTypeFromTypeNode(node);
    const isChoice = type.isUnion() && type.types.every((one) => one.isStringLiteral());
    if (!isChoice) return node.getText();
    // The checker's order is not that of the source, so a written union is preferred.
    const written = type.aliasSymbol?.declarations[0].type;
    if (written && ts.isUnionTypeNode(written)) return spellOut(written);
    return type.types.map(({ value }) => `'${value}'`).join(' | ');
  }

  function describeField(symbol, declaration) {
    const type = checker.getTypeOfSymbol(symbol);
    const isAsWritten = declaration.type && checker.getTypeFromTypeNode(declaration.type) === type;
    const setter = symbol.declarations.find(ts.isSetAccessor);
    const accepted = setter?.parameters[0].type;
    const isWider = accepted && accepted.getText() !== declaration.type?.getText();
    const isReadonly = ts.isAccessor(declaration)
      ? !setter
      : ts.getCombinedModifierFlags(declaration) & ts.ModifierFlags.Readonly;
    return {
      kind: 'field',
      type: { text: isAsWritten ? spellOut(declaration.type) : print(type) },
      ...(isWider && { setterType: { text: accepted.getText() } }),
      ...(isReadonly && { readonly: true }),
    };
  }

  function describeMethod(symbol, declaration) {
    const [signature] = checker.getTypeOfSymbol(symbol).getCallSignatures();
    return {
      kind: 'method',
      parameters: declaration.parameters.map((parameter) => ({
        name: parameter.name.getText(),
        type: { text: parameter.type?.getText() ?? print(checker.getTypeAtLocation(parameter)) },
        ...(checker.isOptionalParameter(parameter) && { optional: true }),
        ...(parameter.dotDotDotToken && { rest: true }),
      })),
      return: { type: { text: print(signature.getReturnType()) } },
    };
  }

  function isPublic(declaration) {
    return (
      ts.isClassDeclaration(declaration.parent) &&
      !ts.isPrivateIdentifier(declaration.name) &&
      !(
        ts.getCombinedModifierFlags(declaration) & ts.ModifierFlags.NonPublicAccessibilityModifier
      ) &&
      !ts.getJSDocTags(declaration).some(({ tagName }) => tagName.text === 'internal')
    );
  }

  function descriptionOf(symbol, tagName) {
    const comment = ts.displayPartsToString(symbol.getDocumentationComment(checker));
    // An override of a DOM method inherits a comment that is only a link.
    if (comment && !comment.startsWith('[MDN Reference]')) return comment;
    const native = nativeElements.getProperty(nativeCounterparts[tagName] ?? '');
    if (native && checker.getTypeOfSymbol(native).getProperty(symbol.name))
      return nativeDescription(tagName);
  }

  return (source, className, tagName) => {
    const classNode = program
      .getSourceFile(source)
      .statements.find((node) => ts.isClassDeclaration(node) && node.name.text === className);
    const typeParameters = classNode.typeParameters?.map((parameter) => ({
      name: parameter.name.text,
      extends: parameter.constraint?.getText(),
      default: parameter.default?.getText(),
    }));
    const members = checker
      .getTypeAtLocation(classNode)
      .getProperties()
      .filter(({ name, declarations }) => !hook.test(name) && isPublic(declarations[0]))
      .map((symbol) => {
        const [declaration] = symbol.declarations;
        const describe = ts.isMethodDeclaration(declaration) ? describeMethod : describeField;
        return {
          name: symbol.name,
          ...describe(symbol, declaration),
          description: descriptionOf(symbol, tagName),
          owner: declaration.parent.name.text,
        };
      });
    return { members, typeParameters, typedValue: typedValueOf(classNode) };
  };
}
