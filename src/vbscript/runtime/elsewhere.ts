// What a macro can have on Windows. Where macrohost has none of it, that is a gap and not the macro's mistake.

/** The first parts of the ProgIDs of Windows, Office and the usual engineering programs. */
const LIBRARIES = `
  Access AcroExch AcroPDF ADODB ADOX AutoCAD CATIA CDO DAO DELMIA Excel Forms HTMLFile InternetExplorer Inventor
  MAPI Matlab Microsoft MSAPC MSComCtl2 MSComctlLib MSComDlg MSForms MSProject MSScriptControl MSXML MSXML2 Outlook
  PDFCreator PowerPoint SAPI Schedule ScriptControl Scripting Scriptlet Shell SldWorks SmarTeam SolidEdge System
  UserAccounts VBScript Visio WbemScripting WIA WinHttp WMPlayer Word WScript`;

/** These have few classes, so any other name in them is misspelt. */
const CLASSES_BY_LIBRARY: Readonly<Record<string, RegExp>> = {
  catia: /^application$/,
  excel: /^(application|sheet|chart|workbook)$/,
  scripting: /^(dictionary|filesystemobject|encoder|signer)$/,
  vbscript: /^regexp$/,
  wscript: /^(shell|network)$/,
};

export function isWellKnownProgId(progId: string): boolean {
  const [library = "", className = ""] = progId.toLowerCase().split(".");
  const isListed = library !== "" && LIBRARIES.toLowerCase().split(/\s+/).includes(library);
  return isListed && (CLASSES_BY_LIBRARY[library]?.test(className) ?? true);
}
