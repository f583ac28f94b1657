export const HELP = `Usage: formglot <command> [options]

Commands:
  export --format json|po|pot|csv   Print every message for translators, with its placeholders explained
      --from FILE                   Lay your own catalog over the shipped one
      --source FILE                 Your own English: its labels and codes are added, to be translated
  convert FILE                      Print a .json, .yml, .csv, .tsv, .po or .mo file as i18next JSON
  check PATH                        Report missing and unknown keys, wrong placeholders and missing plural
                                    forms, in a file, a folder or a gettext tree
      --partial                     Do not report missing keys that a shipped catalog has
      --codes A,B                   Your own codes, which every language must have
      --source FILE                 Your own English, whose keys and placeholders every language must have
      --domain NAME                 The name of the files in LC_MESSAGES (default: messages), or of the
                                    namespace in <locale>/NAME.json (default: formglot)

Options:
  --locale TAG       The language (default: en for export, else the one in the file's path or header)
  --encoding NAME    The code page of files that are not Unicode, such as windows-1250
  --delimiter CHAR   What separates CSV cells, or "tab" (default: detected)
  --context NAME     The gettext context whose entries win
  --max-bytes N      The size of the largest file to read (default: 5000000)
  --max-entries N    The most entries in one catalog (default: 50000)
  -h, --help         Print this help
  -v, --version      Print the version

Exit codes: 0 all is well, 1 findings or a file that cannot be read, 2 a wrong command line.
`;
