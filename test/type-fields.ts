import ts from 'typescript';

/** The fields of an exported type. Tests are not type-checked, so one that must cover every field reads them from here. */
export function fieldsOf(file, typeName) {
  const program = ts.createProgram([file], {
    noLib: true,
    types: [],
    allowImportingTsExtensions: true,
    noEmit: true,
  });
  const checker = program.getTypeChecker();
  const module = checker.getSymbolAtLocation(program.getSourceFile(file));
  const type = checker.getDeclaredTypeOfSymbol(checker.tryGetMemberInModuleExports(typeName, module));
  return type
    .getProperties()
    .map(({ name, flags }) => ({ name, isOptional: (flags & ts.SymbolFlags.Optional) !== 0 }));
}
