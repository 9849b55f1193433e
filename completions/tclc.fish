# Print an optspec for argparse to handle cmd's options that are independent of any subcommand.
function __fish_tclc_global_optspecs
    string join \n h/help V/version
end

function __fish_tclc_needs_command
    # Figure out if the current invocation already has a command.
    set -l cmd (commandline -opc)
    set -e cmd[1]
    argparse -s (__fish_tclc_global_optspecs) -- $cmd 2>/dev/null
    or return
    if set -q argv[1]
        # Also print the command, so this can be used to figure out what it is.
        echo $argv[1]
        return 1
    end
    return 0
end

function __fish_tclc_using_subcommand
    set -l cmd (__fish_tclc_needs_command)
    test -z "$cmd"
    and return 1
    contains -- $cmd[1] $argv
end

complete -c tclc -n "__fish_tclc_needs_command" -s h -l help -d 'Print help'
complete -c tclc -n "__fish_tclc_needs_command" -s V -l version -d 'Print version'
complete -c tclc -n "__fish_tclc_needs_command" -f -a "build" -d 'Build a program into the records that a terminal loads, or into an image'
complete -c tclc -n "__fish_tclc_needs_command" -f -a "lint" -d 'Check a program for syntax errors, run-time errors and likely mistakes'
complete -c tclc -n "__fish_tclc_needs_command" -f -a "explain" -d 'Explain an error number, an error line, a lint rule, a statement or a field'
complete -c tclc -n "__fish_tclc_needs_command" -f -a "fmt" -d 'Format symbolic source'
complete -c tclc -n "__fish_tclc_needs_command" -f -a "lsp" -d 'Run the language server for an editor'
complete -c tclc -n "__fish_tclc_needs_command" -f -a "dap" -d 'Run the debugger for an editor'
complete -c tclc -n "__fish_tclc_needs_command" -f -a "xref" -d 'Show where each label, field and name is used'
complete -c tclc -n "__fish_tclc_needs_command" -f -a "lift" -d 'Convert a record file into symbolic source'
complete -c tclc -n "__fish_tclc_needs_command" -f -a "flash" -d 'Build a program, load it into a terminal, and start it'
complete -c tclc -n "__fish_tclc_needs_command" -f -a "info" -d 'Show a terminal\'s model, version, memory, battery and waiting bookings'
complete -c tclc -n "__fish_tclc_needs_command" -f -a "drain" -d 'Collect a terminal\'s bookings into a log'
complete -c tclc -n "__fish_tclc_needs_command" -f -a "bookings" -d 'Convert a booking log into CSV or JSON'
complete -c tclc -n "__fish_tclc_needs_command" -f -a "table" -d 'Fill a terminal\'s table from a spreadsheet, read it back, or compare the two'
complete -c tclc -n "__fish_tclc_needs_command" -f -a "verify" -d 'Check that a terminal holds the build of these sources'
complete -c tclc -n "__fish_tclc_needs_command" -f -a "rollback" -d 'Load the previous build again, and keep the tables'
complete -c tclc -n "__fish_tclc_needs_command" -f -a "probe" -d 'Check whether a real terminal behaves as tclc assumes'
complete -c tclc -n "__fish_tclc_needs_command" -f -a "config" -d 'Back up, compare or change a terminal\'s set-up'
complete -c tclc -n "__fish_tclc_needs_command" -f -a "monitor" -d 'Show what a terminal sends, and send it the records that you type'
complete -c tclc -n "__fish_tclc_needs_command" -f -a "ports" -d 'List this computer\'s serial ports'
complete -c tclc -n "__fish_tclc_needs_command" -f -a "sim" -d 'Run a simulated terminal, on the screen or for a host to connect to'
complete -c tclc -n "__fish_tclc_needs_command" -f -a "test" -d 'Test a program on the simulator'
complete -c tclc -n "__fish_tclc_needs_command" -f -a "inspect" -d 'List the contents of an image, with each statement and its bytecode'
complete -c tclc -n "__fish_tclc_needs_command" -f -a "init" -d 'Create a small working project, with a test'
complete -c tclc -n "__fish_tclc_needs_command" -f -a "completions" -d 'Print the script that lets a shell complete tclc\'s commands and flags'
complete -c tclc -n "__fish_tclc_needs_command" -f -a "man" -d 'Write the man pages'
complete -c tclc -n "__fish_tclc_needs_command" -f -a "help" -d 'Print this message or the help of the given subcommand(s)'
complete -c tclc -n "__fish_tclc_using_subcommand build" -s o -l output -d 'The file to write, or - for standard output [default: a file in the directory `build`]' -r -F
complete -c tclc -n "__fish_tclc_using_subcommand build" -l emit -d 'What to write [default: an image if the output ends in .tcb, otherwise records]' -r -f -a "records\t'The records that a terminal loads, each ended by CR'
image\t'A .tcb file, with bytecode, names and a source map'
setup\t'The records that apply the project\'s [setup] to a terminal, and then reset it'"
complete -c tclc -n "__fish_tclc_using_subcommand build" -l map -d 'Also write a map: the memory used, each label\'s number and each variable\'s address' -r -F
complete -c tclc -n "__fish_tclc_using_subcommand build" -l depfile -d 'Also write a rule for make that lists every file that was read' -r -F
complete -c tclc -n "__fish_tclc_using_subcommand build" -l format -d 'How to print errors and warnings' -r -f -a "human\t'The source line, with the place marked'
short\t'One line each, for editors and CI'
json\t'One JSON array'
terminal\t'The error line that a terminal would send'
sarif\t'SARIF 2.1.0, for code scanning'
github\t'Annotations for GitHub Actions'"
complete -c tclc -n "__fish_tclc_using_subcommand build" -l project -d 'The directory that has tclc.toml [default: the current one, or the nearest above it]' -r -F
complete -c tclc -n "__fish_tclc_using_subcommand build" -s I -d 'Also look for included files in this directory' -r -F
complete -c tclc -n "__fish_tclc_using_subcommand build" -s D -d 'Set a constant to a number, a \'string\' or "HEX" bytes' -r
complete -c tclc -n "__fish_tclc_using_subcommand build" -l encoding -d 'How to read files that are not Unicode: windows-1252, cp437, cp850 or raw' -r
complete -c tclc -n "__fish_tclc_using_subcommand build" -l allow -d 'Do not report this lint rule' -r
complete -c tclc -n "__fish_tclc_using_subcommand build" -l warn -d 'Report this lint rule as a warning, even if tclc.toml allows or denies it' -r
complete -c tclc -n "__fish_tclc_using_subcommand build" -l deny -d 'Report this lint rule as an error; `warnings` stands for all rules' -r
complete -c tclc -n "__fish_tclc_using_subcommand build" -l model -d 'The model, such as 3100, 5600 or acm40 [default: 5500]' -r
complete -c tclc -n "__fish_tclc_using_subcommand build" -l tcl-version -d 'The terminal\'s TCL version [default: 6.70]' -r
complete -c tclc -n "__fish_tclc_using_subcommand build" -l charset -d 'The character set, such as iso646-de or iso8859-15' -r
complete -c tclc -n "__fish_tclc_using_subcommand build" -l labels -d 'The number of labels that the terminal is set up for [default: 1024]' -r
complete -c tclc -n "__fish_tclc_using_subcommand build" -l memory -d 'The size of the battery-backed memory [default: 1024k]' -r
complete -c tclc -n "__fish_tclc_using_subcommand build" -l tf -d 'The size of the table field TF [default: 48k]' -r
complete -c tclc -n "__fish_tclc_using_subcommand build" -l bookings -d 'The size of the booking buffer $4 [default: 48k]' -r
complete -c tclc -n "__fish_tclc_using_subcommand build" -l line-bits -d 'The data bits of the host line: 7 or 8 [default: 8]' -r
complete -c tclc -n "__fish_tclc_using_subcommand build" -l optimize -d 'Make a record file smaller (symbolic source is always optimized)'
complete -c tclc -n "__fish_tclc_using_subcommand build" -l no-optimize -d 'Leave a record file as it is, even if tclc.toml sets `optimize`'
complete -c tclc -n "__fish_tclc_using_subcommand build" -s h -l help -d 'Print help (see more with \'--help\')'
complete -c tclc -n "__fish_tclc_using_subcommand lint" -l format -d 'How to print errors and warnings' -r -f -a "human\t'The source line, with the place marked'
short\t'One line each, for editors and CI'
json\t'One JSON array'
terminal\t'The error line that a terminal would send'
sarif\t'SARIF 2.1.0, for code scanning'
github\t'Annotations for GitHub Actions'"
complete -c tclc -n "__fish_tclc_using_subcommand lint" -l project -d 'The directory that has tclc.toml [default: the current one, or the nearest above it]' -r -F
complete -c tclc -n "__fish_tclc_using_subcommand lint" -s I -d 'Also look for included files in this directory' -r -F
complete -c tclc -n "__fish_tclc_using_subcommand lint" -s D -d 'Set a constant to a number, a \'string\' or "HEX" bytes' -r
complete -c tclc -n "__fish_tclc_using_subcommand lint" -l encoding -d 'How to read files that are not Unicode: windows-1252, cp437, cp850 or raw' -r
complete -c tclc -n "__fish_tclc_using_subcommand lint" -l allow -d 'Do not report this lint rule' -r
complete -c tclc -n "__fish_tclc_using_subcommand lint" -l warn -d 'Report this lint rule as a warning, even if tclc.toml allows or denies it' -r
complete -c tclc -n "__fish_tclc_using_subcommand lint" -l deny -d 'Report this lint rule as an error; `warnings` stands for all rules' -r
complete -c tclc -n "__fish_tclc_using_subcommand lint" -l model -d 'The model, such as 3100, 5600 or acm40 [default: 5500]' -r
complete -c tclc -n "__fish_tclc_using_subcommand lint" -l tcl-version -d 'The terminal\'s TCL version [default: 6.70]' -r
complete -c tclc -n "__fish_tclc_using_subcommand lint" -l charset -d 'The character set, such as iso646-de or iso8859-15' -r
complete -c tclc -n "__fish_tclc_using_subcommand lint" -l labels -d 'The number of labels that the terminal is set up for [default: 1024]' -r
complete -c tclc -n "__fish_tclc_using_subcommand lint" -l memory -d 'The size of the battery-backed memory [default: 1024k]' -r
complete -c tclc -n "__fish_tclc_using_subcommand lint" -l tf -d 'The size of the table field TF [default: 48k]' -r
complete -c tclc -n "__fish_tclc_using_subcommand lint" -l bookings -d 'The size of the booking buffer $4 [default: 48k]' -r
complete -c tclc -n "__fish_tclc_using_subcommand lint" -l line-bits -d 'The data bits of the host line: 7 or 8 [default: 8]' -r
complete -c tclc -n "__fish_tclc_using_subcommand lint" -l fix -d 'Fix the mistakes that have only one possible correction, in the files themselves'
complete -c tclc -n "__fish_tclc_using_subcommand lint" -l optimize -d 'Make a record file smaller (symbolic source is always optimized)'
complete -c tclc -n "__fish_tclc_using_subcommand lint" -l no-optimize -d 'Leave a record file as it is, even if tclc.toml sets `optimize`'
complete -c tclc -n "__fish_tclc_using_subcommand lint" -s h -l help -d 'Print help (see more with \'--help\')'
complete -c tclc -n "__fish_tclc_using_subcommand explain" -l format -d 'How to print errors and warnings' -r -f -a "human\t'The source line, with the place marked'
short\t'One line each, for editors and CI'
json\t'One JSON array'
terminal\t'The error line that a terminal would send'
sarif\t'SARIF 2.1.0, for code scanning'
github\t'Annotations for GitHub Actions'"
complete -c tclc -n "__fish_tclc_using_subcommand explain" -l project -d 'The directory that has tclc.toml [default: the current one, or the nearest above it]' -r -F
complete -c tclc -n "__fish_tclc_using_subcommand explain" -s I -d 'Also look for included files in this directory' -r -F
complete -c tclc -n "__fish_tclc_using_subcommand explain" -s D -d 'Set a constant to a number, a \'string\' or "HEX" bytes' -r
complete -c tclc -n "__fish_tclc_using_subcommand explain" -l encoding -d 'How to read files that are not Unicode: windows-1252, cp437, cp850 or raw' -r
complete -c tclc -n "__fish_tclc_using_subcommand explain" -l allow -d 'Do not report this lint rule' -r
complete -c tclc -n "__fish_tclc_using_subcommand explain" -l warn -d 'Report this lint rule as a warning, even if tclc.toml allows or denies it' -r
complete -c tclc -n "__fish_tclc_using_subcommand explain" -l deny -d 'Report this lint rule as an error; `warnings` stands for all rules' -r
complete -c tclc -n "__fish_tclc_using_subcommand explain" -l model -d 'The model, such as 3100, 5600 or acm40 [default: 5500]' -r
complete -c tclc -n "__fish_tclc_using_subcommand explain" -l tcl-version -d 'The terminal\'s TCL version [default: 6.70]' -r
complete -c tclc -n "__fish_tclc_using_subcommand explain" -l charset -d 'The character set, such as iso646-de or iso8859-15' -r
complete -c tclc -n "__fish_tclc_using_subcommand explain" -l labels -d 'The number of labels that the terminal is set up for [default: 1024]' -r
complete -c tclc -n "__fish_tclc_using_subcommand explain" -l memory -d 'The size of the battery-backed memory [default: 1024k]' -r
complete -c tclc -n "__fish_tclc_using_subcommand explain" -l tf -d 'The size of the table field TF [default: 48k]' -r
complete -c tclc -n "__fish_tclc_using_subcommand explain" -l bookings -d 'The size of the booking buffer $4 [default: 48k]' -r
complete -c tclc -n "__fish_tclc_using_subcommand explain" -l line-bits -d 'The data bits of the host line: 7 or 8 [default: 8]' -r
complete -c tclc -n "__fish_tclc_using_subcommand explain" -l optimize -d 'Make a record file smaller (symbolic source is always optimized)'
complete -c tclc -n "__fish_tclc_using_subcommand explain" -l no-optimize -d 'Leave a record file as it is, even if tclc.toml sets `optimize`'
complete -c tclc -n "__fish_tclc_using_subcommand explain" -s h -l help -d 'Print help (see more with \'--help\')'
complete -c tclc -n "__fish_tclc_using_subcommand fmt" -l format -d 'How to print errors and warnings' -r -f -a "human\t'The source line, with the place marked'
short\t'One line each, for editors and CI'
json\t'One JSON array'
terminal\t'The error line that a terminal would send'
sarif\t'SARIF 2.1.0, for code scanning'
github\t'Annotations for GitHub Actions'"
complete -c tclc -n "__fish_tclc_using_subcommand fmt" -l project -d 'The directory that has tclc.toml [default: the current one, or the nearest above it]' -r -F
complete -c tclc -n "__fish_tclc_using_subcommand fmt" -s I -d 'Also look for included files in this directory' -r -F
complete -c tclc -n "__fish_tclc_using_subcommand fmt" -s D -d 'Set a constant to a number, a \'string\' or "HEX" bytes' -r
complete -c tclc -n "__fish_tclc_using_subcommand fmt" -l encoding -d 'How to read files that are not Unicode: windows-1252, cp437, cp850 or raw' -r
complete -c tclc -n "__fish_tclc_using_subcommand fmt" -l allow -d 'Do not report this lint rule' -r
complete -c tclc -n "__fish_tclc_using_subcommand fmt" -l warn -d 'Report this lint rule as a warning, even if tclc.toml allows or denies it' -r
complete -c tclc -n "__fish_tclc_using_subcommand fmt" -l deny -d 'Report this lint rule as an error; `warnings` stands for all rules' -r
complete -c tclc -n "__fish_tclc_using_subcommand fmt" -l model -d 'The model, such as 3100, 5600 or acm40 [default: 5500]' -r
complete -c tclc -n "__fish_tclc_using_subcommand fmt" -l tcl-version -d 'The terminal\'s TCL version [default: 6.70]' -r
complete -c tclc -n "__fish_tclc_using_subcommand fmt" -l charset -d 'The character set, such as iso646-de or iso8859-15' -r
complete -c tclc -n "__fish_tclc_using_subcommand fmt" -l labels -d 'The number of labels that the terminal is set up for [default: 1024]' -r
complete -c tclc -n "__fish_tclc_using_subcommand fmt" -l memory -d 'The size of the battery-backed memory [default: 1024k]' -r
complete -c tclc -n "__fish_tclc_using_subcommand fmt" -l tf -d 'The size of the table field TF [default: 48k]' -r
complete -c tclc -n "__fish_tclc_using_subcommand fmt" -l bookings -d 'The size of the booking buffer $4 [default: 48k]' -r
complete -c tclc -n "__fish_tclc_using_subcommand fmt" -l line-bits -d 'The data bits of the host line: 7 or 8 [default: 8]' -r
complete -c tclc -n "__fish_tclc_using_subcommand fmt" -l check -d 'Change nothing; list the files that would change, and exit with 1 if there are any'
complete -c tclc -n "__fish_tclc_using_subcommand fmt" -l optimize -d 'Make a record file smaller (symbolic source is always optimized)'
complete -c tclc -n "__fish_tclc_using_subcommand fmt" -l no-optimize -d 'Leave a record file as it is, even if tclc.toml sets `optimize`'
complete -c tclc -n "__fish_tclc_using_subcommand fmt" -s h -l help -d 'Print help (see more with \'--help\')'
complete -c tclc -n "__fish_tclc_using_subcommand lsp" -l stdio -d 'Ignored; accepted because some editors always pass it'
complete -c tclc -n "__fish_tclc_using_subcommand lsp" -s h -l help -d 'Print help (see more with \'--help\')'
complete -c tclc -n "__fish_tclc_using_subcommand dap" -s h -l help -d 'Print help (see more with \'--help\')'
complete -c tclc -n "__fish_tclc_using_subcommand xref" -s o -l output -d 'The file to write, or - for standard output' -r -F
complete -c tclc -n "__fish_tclc_using_subcommand xref" -l format -d 'The output format [default: from the output\'s extension, otherwise text]' -r -f -a "text\t''
markdown\t''
json\t''
dot\t'A graph of the jumps, calls and events between routines, for Graphviz'
html\t'One web page, with linked source and diagrams'"
complete -c tclc -n "__fish_tclc_using_subcommand xref" -l symbol -d 'Show only this name, label, field address, key, timer (T[5]) or ring buffer' -r
complete -c tclc -n "__fish_tclc_using_subcommand xref" -l project -d 'The directory that has tclc.toml [default: the current one, or the nearest above it]' -r -F
complete -c tclc -n "__fish_tclc_using_subcommand xref" -s I -d 'Also look for included files in this directory' -r -F
complete -c tclc -n "__fish_tclc_using_subcommand xref" -s D -d 'Set a constant to a number, a \'string\' or "HEX" bytes' -r
complete -c tclc -n "__fish_tclc_using_subcommand xref" -l encoding -d 'How to read files that are not Unicode: windows-1252, cp437, cp850 or raw' -r
complete -c tclc -n "__fish_tclc_using_subcommand xref" -l allow -d 'Do not report this lint rule' -r
complete -c tclc -n "__fish_tclc_using_subcommand xref" -l warn -d 'Report this lint rule as a warning, even if tclc.toml allows or denies it' -r
complete -c tclc -n "__fish_tclc_using_subcommand xref" -l deny -d 'Report this lint rule as an error; `warnings` stands for all rules' -r
complete -c tclc -n "__fish_tclc_using_subcommand xref" -l model -d 'The model, such as 3100, 5600 or acm40 [default: 5500]' -r
complete -c tclc -n "__fish_tclc_using_subcommand xref" -l tcl-version -d 'The terminal\'s TCL version [default: 6.70]' -r
complete -c tclc -n "__fish_tclc_using_subcommand xref" -l charset -d 'The character set, such as iso646-de or iso8859-15' -r
complete -c tclc -n "__fish_tclc_using_subcommand xref" -l labels -d 'The number of labels that the terminal is set up for [default: 1024]' -r
complete -c tclc -n "__fish_tclc_using_subcommand xref" -l memory -d 'The size of the battery-backed memory [default: 1024k]' -r
complete -c tclc -n "__fish_tclc_using_subcommand xref" -l tf -d 'The size of the table field TF [default: 48k]' -r
complete -c tclc -n "__fish_tclc_using_subcommand xref" -l bookings -d 'The size of the booking buffer $4 [default: 48k]' -r
complete -c tclc -n "__fish_tclc_using_subcommand xref" -l line-bits -d 'The data bits of the host line: 7 or 8 [default: 8]' -r
complete -c tclc -n "__fish_tclc_using_subcommand xref" -l optimize -d 'Make a record file smaller (symbolic source is always optimized)'
complete -c tclc -n "__fish_tclc_using_subcommand xref" -l no-optimize -d 'Leave a record file as it is, even if tclc.toml sets `optimize`'
complete -c tclc -n "__fish_tclc_using_subcommand xref" -s h -l help -d 'Print help (see more with \'--help\')'
complete -c tclc -n "__fish_tclc_using_subcommand lift" -s o -l output -d 'The .tcs file to write, or the directory for a new project' -r -F
complete -c tclc -n "__fish_tclc_using_subcommand lift" -l keep -d 'Keep the numbers of these labels, because a host jumps to them' -r
complete -c tclc -n "__fish_tclc_using_subcommand lift" -l format -d 'How to print errors and warnings' -r -f -a "human\t'The source line, with the place marked'
short\t'One line each, for editors and CI'
json\t'One JSON array'
terminal\t'The error line that a terminal would send'
sarif\t'SARIF 2.1.0, for code scanning'
github\t'Annotations for GitHub Actions'"
complete -c tclc -n "__fish_tclc_using_subcommand lift" -l project -d 'The directory that has tclc.toml [default: the current one, or the nearest above it]' -r -F
complete -c tclc -n "__fish_tclc_using_subcommand lift" -s I -d 'Also look for included files in this directory' -r -F
complete -c tclc -n "__fish_tclc_using_subcommand lift" -s D -d 'Set a constant to a number, a \'string\' or "HEX" bytes' -r
complete -c tclc -n "__fish_tclc_using_subcommand lift" -l encoding -d 'How to read files that are not Unicode: windows-1252, cp437, cp850 or raw' -r
complete -c tclc -n "__fish_tclc_using_subcommand lift" -l allow -d 'Do not report this lint rule' -r
complete -c tclc -n "__fish_tclc_using_subcommand lift" -l warn -d 'Report this lint rule as a warning, even if tclc.toml allows or denies it' -r
complete -c tclc -n "__fish_tclc_using_subcommand lift" -l deny -d 'Report this lint rule as an error; `warnings` stands for all rules' -r
complete -c tclc -n "__fish_tclc_using_subcommand lift" -l model -d 'The model, such as 3100, 5600 or acm40 [default: 5500]' -r
complete -c tclc -n "__fish_tclc_using_subcommand lift" -l tcl-version -d 'The terminal\'s TCL version [default: 6.70]' -r
complete -c tclc -n "__fish_tclc_using_subcommand lift" -l charset -d 'The character set, such as iso646-de or iso8859-15' -r
complete -c tclc -n "__fish_tclc_using_subcommand lift" -l labels -d 'The number of labels that the terminal is set up for [default: 1024]' -r
complete -c tclc -n "__fish_tclc_using_subcommand lift" -l memory -d 'The size of the battery-backed memory [default: 1024k]' -r
complete -c tclc -n "__fish_tclc_using_subcommand lift" -l tf -d 'The size of the table field TF [default: 48k]' -r
complete -c tclc -n "__fish_tclc_using_subcommand lift" -l bookings -d 'The size of the booking buffer $4 [default: 48k]' -r
complete -c tclc -n "__fish_tclc_using_subcommand lift" -l line-bits -d 'The data bits of the host line: 7 or 8 [default: 8]' -r
complete -c tclc -n "__fish_tclc_using_subcommand lift" -l keep-numbers -d 'Keep the numbers of all labels, and give them no names'
complete -c tclc -n "__fish_tclc_using_subcommand lift" -l optimize -d 'Make a record file smaller (symbolic source is always optimized)'
complete -c tclc -n "__fish_tclc_using_subcommand lift" -l no-optimize -d 'Leave a record file as it is, even if tclc.toml sets `optimize`'
complete -c tclc -n "__fish_tclc_using_subcommand lift" -s h -l help -d 'Print help (see more with \'--help\')'
complete -c tclc -n "__fish_tclc_using_subcommand flash" -l verify -d 'How to check that the program has arrived' -r -f -a "quick\t'Check that the terminal reports no error'
full\t'Also take a checksum of the loaded program, its fingerprint, and compare it with that of a second load or with --fingerprint'"
complete -c tclc -n "__fish_tclc_using_subcommand flash" -l fingerprint -d 'The fingerprint that an earlier --verify full has printed; with it, one load is enough' -r
complete -c tclc -n "__fish_tclc_using_subcommand flash" -l from -d 'The image or source of the program that the terminal holds, if this project has not loaded it' -r -F
complete -c tclc -n "__fish_tclc_using_subcommand flash" -l keep-tf -d 'Keep all variables, not only the tables, and save a copy of TF in this directory' -r -F
complete -c tclc -n "__fish_tclc_using_subcommand flash" -l drain -d 'First collect the waiting bookings into this log' -r -F
complete -c tclc -n "__fish_tclc_using_subcommand flash" -l to -d 'The terminal: tcp://HOST[:PORT], telnet://HOST:PORT, serial:PORT, COM3, listen://ADDR:PORT, sim, or a terminal or group from tclc.toml; may be repeated' -r
complete -c tclc -n "__fish_tclc_using_subcommand flash" -l timeout -d 'How long to wait for a connection or an answer [default: 10]' -r
complete -c tclc -n "__fish_tclc_using_subcommand flash" -l retries -d 'How many times to try again after a connection or transmission error' -r
complete -c tclc -n "__fish_tclc_using_subcommand flash" -l pace -d 'Pause after each record, for an adapter that ignores XOFF' -r
complete -c tclc -n "__fish_tclc_using_subcommand flash" -l baud -d 'The speed of a serial line, also of one behind a device server [default: 9600]' -r
complete -c tclc -n "__fish_tclc_using_subcommand flash" -l frame -d 'The serial line\'s data bits, parity and stop bits [default: 8N1]' -r
complete -c tclc -n "__fish_tclc_using_subcommand flash" -l flow -d 'The serial line\'s flow control: xonxoff, rtscts or none [default: xonxoff]' -r
complete -c tclc -n "__fish_tclc_using_subcommand flash" -l password-file -d 'Read the admin password from this file [default: TCLC_PASSWORD, or a prompt]' -r -F
complete -c tclc -n "__fish_tclc_using_subcommand flash" -l key-file -d 'Encrypt the link with the key in this file, 32 hex digits [default: TCLC_KEY]' -r -F
complete -c tclc -n "__fish_tclc_using_subcommand flash" -l passphrase-file -d 'Encrypt the link with the passphrase in this file [default: TCLC_PASSPHRASE]' -r -F
complete -c tclc -n "__fish_tclc_using_subcommand flash" -l iv -d 'The initial vector of the encrypted link [default: all zeros]' -r
complete -c tclc -n "__fish_tclc_using_subcommand flash" -l trace -d 'Log each record that is sent or received to this file, or with - to standard error' -r -F
complete -c tclc -n "__fish_tclc_using_subcommand flash" -s j -l jobs -d 'How many terminals to work on at the same time; fewer if the system allows too few open files' -r
complete -c tclc -n "__fish_tclc_using_subcommand flash" -l count -d 'How many terminals to wait for at each listen:// address' -r
complete -c tclc -n "__fish_tclc_using_subcommand flash" -l format -d 'How to print errors and warnings' -r -f -a "human\t'The source line, with the place marked'
short\t'One line each, for editors and CI'
json\t'One JSON array'
terminal\t'The error line that a terminal would send'
sarif\t'SARIF 2.1.0, for code scanning'
github\t'Annotations for GitHub Actions'"
complete -c tclc -n "__fish_tclc_using_subcommand flash" -l project -d 'The directory that has tclc.toml [default: the current one, or the nearest above it]' -r -F
complete -c tclc -n "__fish_tclc_using_subcommand flash" -s I -d 'Also look for included files in this directory' -r -F
complete -c tclc -n "__fish_tclc_using_subcommand flash" -s D -d 'Set a constant to a number, a \'string\' or "HEX" bytes' -r
complete -c tclc -n "__fish_tclc_using_subcommand flash" -l encoding -d 'How to read files that are not Unicode: windows-1252, cp437, cp850 or raw' -r
complete -c tclc -n "__fish_tclc_using_subcommand flash" -l allow -d 'Do not report this lint rule' -r
complete -c tclc -n "__fish_tclc_using_subcommand flash" -l warn -d 'Report this lint rule as a warning, even if tclc.toml allows or denies it' -r
complete -c tclc -n "__fish_tclc_using_subcommand flash" -l deny -d 'Report this lint rule as an error; `warnings` stands for all rules' -r
complete -c tclc -n "__fish_tclc_using_subcommand flash" -l model -d 'The model, such as 3100, 5600 or acm40 [default: 5500]' -r
complete -c tclc -n "__fish_tclc_using_subcommand flash" -l tcl-version -d 'The terminal\'s TCL version [default: 6.70]' -r
complete -c tclc -n "__fish_tclc_using_subcommand flash" -l charset -d 'The character set, such as iso646-de or iso8859-15' -r
complete -c tclc -n "__fish_tclc_using_subcommand flash" -l labels -d 'The number of labels that the terminal is set up for [default: 1024]' -r
complete -c tclc -n "__fish_tclc_using_subcommand flash" -l memory -d 'The size of the battery-backed memory [default: 1024k]' -r
complete -c tclc -n "__fish_tclc_using_subcommand flash" -l tf -d 'The size of the table field TF [default: 48k]' -r
complete -c tclc -n "__fish_tclc_using_subcommand flash" -l bookings -d 'The size of the booking buffer $4 [default: 48k]' -r
complete -c tclc -n "__fish_tclc_using_subcommand flash" -l line-bits -d 'The data bits of the host line: 7 or 8 [default: 8]' -r
complete -c tclc -n "__fish_tclc_using_subcommand flash" -l if-changed -d 'Do not load a terminal that already holds this build and set-up'
complete -c tclc -n "__fish_tclc_using_subcommand flash" -l eeprom -d 'Allow E records, which replace the default program in the EEPROM'
complete -c tclc -n "__fish_tclc_using_subcommand flash" -l no-check -d 'Do not check that the program fits the terminal\'s model, version and memory'
complete -c tclc -n "__fish_tclc_using_subcommand flash" -l no-guard -d 'Load without the guard; a power cut during the load may then start a part of the program'
complete -c tclc -n "__fish_tclc_using_subcommand flash" -l no-setup -d 'Do not apply the project\'s [setup]'
complete -c tclc -n "__fish_tclc_using_subcommand flash" -l force -d 'Continue even if a cold start loses bookings, or if the new program has no room for some of the old data'
complete -c tclc -n "__fish_tclc_using_subcommand flash" -l change-link -d 'Allow changes to the settings of the connection in use, such as its IP address, baud rate or login'
complete -c tclc -n "__fish_tclc_using_subcommand flash" -l set-clock -d 'Set the terminal\'s date and time from this computer\'s clock'
complete -c tclc -n "__fish_tclc_using_subcommand flash" -l dry-run -d 'Show what would be done, and change nothing'
complete -c tclc -n "__fish_tclc_using_subcommand flash" -l trial -d 'Do the first terminal alone, and the others only if that succeeds'
complete -c tclc -n "__fish_tclc_using_subcommand flash" -l optimize -d 'Make a record file smaller (symbolic source is always optimized)'
complete -c tclc -n "__fish_tclc_using_subcommand flash" -l no-optimize -d 'Leave a record file as it is, even if tclc.toml sets `optimize`'
complete -c tclc -n "__fish_tclc_using_subcommand flash" -s h -l help -d 'Print help (see more with \'--help\')'
complete -c tclc -n "__fish_tclc_using_subcommand info" -l project -d 'The directory that has tclc.toml [default: the current one, or the nearest above it]' -r -F
complete -c tclc -n "__fish_tclc_using_subcommand info" -l format -d 'How to print the result' -r -f -a "human\t''
json\t''"
complete -c tclc -n "__fish_tclc_using_subcommand info" -l to -d 'The terminal: tcp://HOST[:PORT], telnet://HOST:PORT, serial:PORT, COM3, listen://ADDR:PORT, sim, or a terminal or group from tclc.toml; may be repeated' -r
complete -c tclc -n "__fish_tclc_using_subcommand info" -l timeout -d 'How long to wait for a connection or an answer [default: 10]' -r
complete -c tclc -n "__fish_tclc_using_subcommand info" -l retries -d 'How many times to try again after a connection or transmission error' -r
complete -c tclc -n "__fish_tclc_using_subcommand info" -l pace -d 'Pause after each record, for an adapter that ignores XOFF' -r
complete -c tclc -n "__fish_tclc_using_subcommand info" -l baud -d 'The speed of a serial line, also of one behind a device server [default: 9600]' -r
complete -c tclc -n "__fish_tclc_using_subcommand info" -l frame -d 'The serial line\'s data bits, parity and stop bits [default: 8N1]' -r
complete -c tclc -n "__fish_tclc_using_subcommand info" -l flow -d 'The serial line\'s flow control: xonxoff, rtscts or none [default: xonxoff]' -r
complete -c tclc -n "__fish_tclc_using_subcommand info" -l password-file -d 'Read the admin password from this file [default: TCLC_PASSWORD, or a prompt]' -r -F
complete -c tclc -n "__fish_tclc_using_subcommand info" -l key-file -d 'Encrypt the link with the key in this file, 32 hex digits [default: TCLC_KEY]' -r -F
complete -c tclc -n "__fish_tclc_using_subcommand info" -l passphrase-file -d 'Encrypt the link with the passphrase in this file [default: TCLC_PASSPHRASE]' -r -F
complete -c tclc -n "__fish_tclc_using_subcommand info" -l iv -d 'The initial vector of the encrypted link [default: all zeros]' -r
complete -c tclc -n "__fish_tclc_using_subcommand info" -l trace -d 'Log each record that is sent or received to this file, or with - to standard error' -r -F
complete -c tclc -n "__fish_tclc_using_subcommand info" -s j -l jobs -d 'How many terminals to work on at the same time; fewer if the system allows too few open files' -r
complete -c tclc -n "__fish_tclc_using_subcommand info" -l count -d 'How many terminals to wait for at each listen:// address' -r
complete -c tclc -n "__fish_tclc_using_subcommand info" -l trial -d 'Do the first terminal alone, and the others only if that succeeds'
complete -c tclc -n "__fish_tclc_using_subcommand info" -s h -l help -d 'Print help'
complete -c tclc -n "__fish_tclc_using_subcommand drain" -l project -d 'The directory that has tclc.toml [default: the current one, or the nearest above it]' -r -F
complete -c tclc -n "__fish_tclc_using_subcommand drain" -l format -d 'How to print the result' -r -f -a "human\t''
json\t''"
complete -c tclc -n "__fish_tclc_using_subcommand drain" -l to -d 'The terminal: tcp://HOST[:PORT], telnet://HOST:PORT, serial:PORT, COM3, listen://ADDR:PORT, sim, or a terminal or group from tclc.toml; may be repeated' -r
complete -c tclc -n "__fish_tclc_using_subcommand drain" -l timeout -d 'How long to wait for a connection or an answer [default: 10]' -r
complete -c tclc -n "__fish_tclc_using_subcommand drain" -l retries -d 'How many times to try again after a connection or transmission error' -r
complete -c tclc -n "__fish_tclc_using_subcommand drain" -l pace -d 'Pause after each record, for an adapter that ignores XOFF' -r
complete -c tclc -n "__fish_tclc_using_subcommand drain" -l baud -d 'The speed of a serial line, also of one behind a device server [default: 9600]' -r
complete -c tclc -n "__fish_tclc_using_subcommand drain" -l frame -d 'The serial line\'s data bits, parity and stop bits [default: 8N1]' -r
complete -c tclc -n "__fish_tclc_using_subcommand drain" -l flow -d 'The serial line\'s flow control: xonxoff, rtscts or none [default: xonxoff]' -r
complete -c tclc -n "__fish_tclc_using_subcommand drain" -l password-file -d 'Read the admin password from this file [default: TCLC_PASSWORD, or a prompt]' -r -F
complete -c tclc -n "__fish_tclc_using_subcommand drain" -l key-file -d 'Encrypt the link with the key in this file, 32 hex digits [default: TCLC_KEY]' -r -F
complete -c tclc -n "__fish_tclc_using_subcommand drain" -l passphrase-file -d 'Encrypt the link with the passphrase in this file [default: TCLC_PASSPHRASE]' -r -F
complete -c tclc -n "__fish_tclc_using_subcommand drain" -l iv -d 'The initial vector of the encrypted link [default: all zeros]' -r
complete -c tclc -n "__fish_tclc_using_subcommand drain" -l trace -d 'Log each record that is sent or received to this file, or with - to standard error' -r -F
complete -c tclc -n "__fish_tclc_using_subcommand drain" -s j -l jobs -d 'How many terminals to work on at the same time; fewer if the system allows too few open files' -r
complete -c tclc -n "__fish_tclc_using_subcommand drain" -l count -d 'How many terminals to wait for at each listen:// address' -r
complete -c tclc -n "__fish_tclc_using_subcommand drain" -l follow -d 'Keep collecting until Ctrl-C or SIGTERM, and connect again after an outage'
complete -c tclc -n "__fish_tclc_using_subcommand drain" -l set-clock -d 'Set each terminal\'s date and time from this computer\'s clock; with --follow, every hour'
complete -c tclc -n "__fish_tclc_using_subcommand drain" -l trial -d 'Do the first terminal alone, and the others only if that succeeds'
complete -c tclc -n "__fish_tclc_using_subcommand drain" -s h -l help -d 'Print help (see more with \'--help\')'
complete -c tclc -n "__fish_tclc_using_subcommand bookings" -s o -l output -d 'The file to write, or - for standard output' -r -F
complete -c tclc -n "__fish_tclc_using_subcommand bookings" -l format -d 'How to write the rows [default: json if the output ends in .json, otherwise csv]' -r -f -a "csv\t'CSV with commas, in UTF-8'
excel\t'CSV for Excel with German settings: semicolons, and a byte-order mark'
json\t'A list with an object for each row'"
complete -c tclc -n "__fish_tclc_using_subcommand bookings" -l project -d 'The directory that has tclc.toml [default: the current one, or the nearest above it]' -r -F
complete -c tclc -n "__fish_tclc_using_subcommand bookings" -s I -d 'Also look for included files in this directory' -r -F
complete -c tclc -n "__fish_tclc_using_subcommand bookings" -s D -d 'Set a constant to a number, a \'string\' or "HEX" bytes' -r
complete -c tclc -n "__fish_tclc_using_subcommand bookings" -l encoding -d 'How to read files that are not Unicode: windows-1252, cp437, cp850 or raw' -r
complete -c tclc -n "__fish_tclc_using_subcommand bookings" -l allow -d 'Do not report this lint rule' -r
complete -c tclc -n "__fish_tclc_using_subcommand bookings" -l warn -d 'Report this lint rule as a warning, even if tclc.toml allows or denies it' -r
complete -c tclc -n "__fish_tclc_using_subcommand bookings" -l deny -d 'Report this lint rule as an error; `warnings` stands for all rules' -r
complete -c tclc -n "__fish_tclc_using_subcommand bookings" -l model -d 'The model, such as 3100, 5600 or acm40 [default: 5500]' -r
complete -c tclc -n "__fish_tclc_using_subcommand bookings" -l tcl-version -d 'The terminal\'s TCL version [default: 6.70]' -r
complete -c tclc -n "__fish_tclc_using_subcommand bookings" -l charset -d 'The character set, such as iso646-de or iso8859-15' -r
complete -c tclc -n "__fish_tclc_using_subcommand bookings" -l labels -d 'The number of labels that the terminal is set up for [default: 1024]' -r
complete -c tclc -n "__fish_tclc_using_subcommand bookings" -l memory -d 'The size of the battery-backed memory [default: 1024k]' -r
complete -c tclc -n "__fish_tclc_using_subcommand bookings" -l tf -d 'The size of the table field TF [default: 48k]' -r
complete -c tclc -n "__fish_tclc_using_subcommand bookings" -l bookings -d 'The size of the booking buffer $4 [default: 48k]' -r
complete -c tclc -n "__fish_tclc_using_subcommand bookings" -l line-bits -d 'The data bits of the host line: 7 or 8 [default: 8]' -r
complete -c tclc -n "__fish_tclc_using_subcommand bookings" -l optimize -d 'Make a record file smaller (symbolic source is always optimized)'
complete -c tclc -n "__fish_tclc_using_subcommand bookings" -l no-optimize -d 'Leave a record file as it is, even if tclc.toml sets `optimize`'
complete -c tclc -n "__fish_tclc_using_subcommand bookings" -s h -l help -d 'Print help (see more with \'--help\')'
complete -c tclc -n "__fish_tclc_using_subcommand table; and not __fish_seen_subcommand_from put get diff help" -s h -l help -d 'Print help'
complete -c tclc -n "__fish_tclc_using_subcommand table; and not __fish_seen_subcommand_from put get diff help" -f -a "put" -d 'Replace the rows of a terminal\'s table with those of a CSV, XLSX or JSON file'
complete -c tclc -n "__fish_tclc_using_subcommand table; and not __fish_seen_subcommand_from put get diff help" -f -a "get" -d 'Read a table from a terminal, and write it as CSV or JSON'
complete -c tclc -n "__fish_tclc_using_subcommand table; and not __fish_seen_subcommand_from put get diff help" -f -a "diff" -d 'Compare a terminal\'s table with a file, and exit with 1 if they differ'
complete -c tclc -n "__fish_tclc_using_subcommand table; and not __fish_seen_subcommand_from put get diff help" -f -a "help" -d 'Print this message or the help of the given subcommand(s)'
complete -c tclc -n "__fish_tclc_using_subcommand table; and __fish_seen_subcommand_from put" -l format -d 'How to print the result' -r -f -a "human\t''
json\t''"
complete -c tclc -n "__fish_tclc_using_subcommand table; and __fish_seen_subcommand_from put" -l to -d 'The terminal: tcp://HOST[:PORT], telnet://HOST:PORT, serial:PORT, COM3, listen://ADDR:PORT, sim, or a terminal or group from tclc.toml; may be repeated' -r
complete -c tclc -n "__fish_tclc_using_subcommand table; and __fish_seen_subcommand_from put" -l timeout -d 'How long to wait for a connection or an answer [default: 10]' -r
complete -c tclc -n "__fish_tclc_using_subcommand table; and __fish_seen_subcommand_from put" -l retries -d 'How many times to try again after a connection or transmission error' -r
complete -c tclc -n "__fish_tclc_using_subcommand table; and __fish_seen_subcommand_from put" -l pace -d 'Pause after each record, for an adapter that ignores XOFF' -r
complete -c tclc -n "__fish_tclc_using_subcommand table; and __fish_seen_subcommand_from put" -l baud -d 'The speed of a serial line, also of one behind a device server [default: 9600]' -r
complete -c tclc -n "__fish_tclc_using_subcommand table; and __fish_seen_subcommand_from put" -l frame -d 'The serial line\'s data bits, parity and stop bits [default: 8N1]' -r
complete -c tclc -n "__fish_tclc_using_subcommand table; and __fish_seen_subcommand_from put" -l flow -d 'The serial line\'s flow control: xonxoff, rtscts or none [default: xonxoff]' -r
complete -c tclc -n "__fish_tclc_using_subcommand table; and __fish_seen_subcommand_from put" -l password-file -d 'Read the admin password from this file [default: TCLC_PASSWORD, or a prompt]' -r -F
complete -c tclc -n "__fish_tclc_using_subcommand table; and __fish_seen_subcommand_from put" -l key-file -d 'Encrypt the link with the key in this file, 32 hex digits [default: TCLC_KEY]' -r -F
complete -c tclc -n "__fish_tclc_using_subcommand table; and __fish_seen_subcommand_from put" -l passphrase-file -d 'Encrypt the link with the passphrase in this file [default: TCLC_PASSPHRASE]' -r -F
complete -c tclc -n "__fish_tclc_using_subcommand table; and __fish_seen_subcommand_from put" -l iv -d 'The initial vector of the encrypted link [default: all zeros]' -r
complete -c tclc -n "__fish_tclc_using_subcommand table; and __fish_seen_subcommand_from put" -l trace -d 'Log each record that is sent or received to this file, or with - to standard error' -r -F
complete -c tclc -n "__fish_tclc_using_subcommand table; and __fish_seen_subcommand_from put" -s j -l jobs -d 'How many terminals to work on at the same time; fewer if the system allows too few open files' -r
complete -c tclc -n "__fish_tclc_using_subcommand table; and __fish_seen_subcommand_from put" -l count -d 'How many terminals to wait for at each listen:// address' -r
complete -c tclc -n "__fish_tclc_using_subcommand table; and __fish_seen_subcommand_from put" -l project -d 'The directory that has tclc.toml [default: the current one, or the nearest above it]' -r -F
complete -c tclc -n "__fish_tclc_using_subcommand table; and __fish_seen_subcommand_from put" -s I -d 'Also look for included files in this directory' -r -F
complete -c tclc -n "__fish_tclc_using_subcommand table; and __fish_seen_subcommand_from put" -s D -d 'Set a constant to a number, a \'string\' or "HEX" bytes' -r
complete -c tclc -n "__fish_tclc_using_subcommand table; and __fish_seen_subcommand_from put" -l encoding -d 'How to read files that are not Unicode: windows-1252, cp437, cp850 or raw' -r
complete -c tclc -n "__fish_tclc_using_subcommand table; and __fish_seen_subcommand_from put" -l allow -d 'Do not report this lint rule' -r
complete -c tclc -n "__fish_tclc_using_subcommand table; and __fish_seen_subcommand_from put" -l warn -d 'Report this lint rule as a warning, even if tclc.toml allows or denies it' -r
complete -c tclc -n "__fish_tclc_using_subcommand table; and __fish_seen_subcommand_from put" -l deny -d 'Report this lint rule as an error; `warnings` stands for all rules' -r
complete -c tclc -n "__fish_tclc_using_subcommand table; and __fish_seen_subcommand_from put" -l model -d 'The model, such as 3100, 5600 or acm40 [default: 5500]' -r
complete -c tclc -n "__fish_tclc_using_subcommand table; and __fish_seen_subcommand_from put" -l tcl-version -d 'The terminal\'s TCL version [default: 6.70]' -r
complete -c tclc -n "__fish_tclc_using_subcommand table; and __fish_seen_subcommand_from put" -l charset -d 'The character set, such as iso646-de or iso8859-15' -r
complete -c tclc -n "__fish_tclc_using_subcommand table; and __fish_seen_subcommand_from put" -l labels -d 'The number of labels that the terminal is set up for [default: 1024]' -r
complete -c tclc -n "__fish_tclc_using_subcommand table; and __fish_seen_subcommand_from put" -l memory -d 'The size of the battery-backed memory [default: 1024k]' -r
complete -c tclc -n "__fish_tclc_using_subcommand table; and __fish_seen_subcommand_from put" -l tf -d 'The size of the table field TF [default: 48k]' -r
complete -c tclc -n "__fish_tclc_using_subcommand table; and __fish_seen_subcommand_from put" -l bookings -d 'The size of the booking buffer $4 [default: 48k]' -r
complete -c tclc -n "__fish_tclc_using_subcommand table; and __fish_seen_subcommand_from put" -l line-bits -d 'The data bits of the host line: 7 or 8 [default: 8]' -r
complete -c tclc -n "__fish_tclc_using_subcommand table; and __fish_seen_subcommand_from put" -l force -d 'Allow a file without rows, which empties the table'
complete -c tclc -n "__fish_tclc_using_subcommand table; and __fish_seen_subcommand_from put" -l dry-run -d 'Show the rows that differ, and change nothing'
complete -c tclc -n "__fish_tclc_using_subcommand table; and __fish_seen_subcommand_from put" -l trust-layout -d 'Assume that the terminal runs this program if its build is unknown, as after a load by another tool'
complete -c tclc -n "__fish_tclc_using_subcommand table; and __fish_seen_subcommand_from put" -l trial -d 'Do the first terminal alone, and the others only if that succeeds'
complete -c tclc -n "__fish_tclc_using_subcommand table; and __fish_seen_subcommand_from put" -l optimize -d 'Make a record file smaller (symbolic source is always optimized)'
complete -c tclc -n "__fish_tclc_using_subcommand table; and __fish_seen_subcommand_from put" -l no-optimize -d 'Leave a record file as it is, even if tclc.toml sets `optimize`'
complete -c tclc -n "__fish_tclc_using_subcommand table; and __fish_seen_subcommand_from put" -s h -l help -d 'Print help'
complete -c tclc -n "__fish_tclc_using_subcommand table; and __fish_seen_subcommand_from get" -s o -l output -d 'The file to write, or - for standard output' -r -F
complete -c tclc -n "__fish_tclc_using_subcommand table; and __fish_seen_subcommand_from get" -l format -d 'How to write the rows [default: json if the output ends in .json, otherwise csv]' -r -f -a "csv\t'CSV with commas, in UTF-8'
excel\t'CSV for Excel with German settings: semicolons, and a byte-order mark'
json\t'A list with an object for each row'"
complete -c tclc -n "__fish_tclc_using_subcommand table; and __fish_seen_subcommand_from get" -l to -d 'The terminal: tcp://HOST[:PORT], telnet://HOST:PORT, serial:PORT, COM3, listen://ADDR:PORT, sim, or a terminal or group from tclc.toml; may be repeated' -r
complete -c tclc -n "__fish_tclc_using_subcommand table; and __fish_seen_subcommand_from get" -l timeout -d 'How long to wait for a connection or an answer [default: 10]' -r
complete -c tclc -n "__fish_tclc_using_subcommand table; and __fish_seen_subcommand_from get" -l retries -d 'How many times to try again after a connection or transmission error' -r
complete -c tclc -n "__fish_tclc_using_subcommand table; and __fish_seen_subcommand_from get" -l pace -d 'Pause after each record, for an adapter that ignores XOFF' -r
complete -c tclc -n "__fish_tclc_using_subcommand table; and __fish_seen_subcommand_from get" -l baud -d 'The speed of a serial line, also of one behind a device server [default: 9600]' -r
complete -c tclc -n "__fish_tclc_using_subcommand table; and __fish_seen_subcommand_from get" -l frame -d 'The serial line\'s data bits, parity and stop bits [default: 8N1]' -r
complete -c tclc -n "__fish_tclc_using_subcommand table; and __fish_seen_subcommand_from get" -l flow -d 'The serial line\'s flow control: xonxoff, rtscts or none [default: xonxoff]' -r
complete -c tclc -n "__fish_tclc_using_subcommand table; and __fish_seen_subcommand_from get" -l password-file -d 'Read the admin password from this file [default: TCLC_PASSWORD, or a prompt]' -r -F
complete -c tclc -n "__fish_tclc_using_subcommand table; and __fish_seen_subcommand_from get" -l key-file -d 'Encrypt the link with the key in this file, 32 hex digits [default: TCLC_KEY]' -r -F
complete -c tclc -n "__fish_tclc_using_subcommand table; and __fish_seen_subcommand_from get" -l passphrase-file -d 'Encrypt the link with the passphrase in this file [default: TCLC_PASSPHRASE]' -r -F
complete -c tclc -n "__fish_tclc_using_subcommand table; and __fish_seen_subcommand_from get" -l iv -d 'The initial vector of the encrypted link [default: all zeros]' -r
complete -c tclc -n "__fish_tclc_using_subcommand table; and __fish_seen_subcommand_from get" -l trace -d 'Log each record that is sent or received to this file, or with - to standard error' -r -F
complete -c tclc -n "__fish_tclc_using_subcommand table; and __fish_seen_subcommand_from get" -s j -l jobs -d 'How many terminals to work on at the same time; fewer if the system allows too few open files' -r
complete -c tclc -n "__fish_tclc_using_subcommand table; and __fish_seen_subcommand_from get" -l count -d 'How many terminals to wait for at each listen:// address' -r
complete -c tclc -n "__fish_tclc_using_subcommand table; and __fish_seen_subcommand_from get" -l project -d 'The directory that has tclc.toml [default: the current one, or the nearest above it]' -r -F
complete -c tclc -n "__fish_tclc_using_subcommand table; and __fish_seen_subcommand_from get" -s I -d 'Also look for included files in this directory' -r -F
complete -c tclc -n "__fish_tclc_using_subcommand table; and __fish_seen_subcommand_from get" -s D -d 'Set a constant to a number, a \'string\' or "HEX" bytes' -r
complete -c tclc -n "__fish_tclc_using_subcommand table; and __fish_seen_subcommand_from get" -l encoding -d 'How to read files that are not Unicode: windows-1252, cp437, cp850 or raw' -r
complete -c tclc -n "__fish_tclc_using_subcommand table; and __fish_seen_subcommand_from get" -l allow -d 'Do not report this lint rule' -r
complete -c tclc -n "__fish_tclc_using_subcommand table; and __fish_seen_subcommand_from get" -l warn -d 'Report this lint rule as a warning, even if tclc.toml allows or denies it' -r
complete -c tclc -n "__fish_tclc_using_subcommand table; and __fish_seen_subcommand_from get" -l deny -d 'Report this lint rule as an error; `warnings` stands for all rules' -r
complete -c tclc -n "__fish_tclc_using_subcommand table; and __fish_seen_subcommand_from get" -l model -d 'The model, such as 3100, 5600 or acm40 [default: 5500]' -r
complete -c tclc -n "__fish_tclc_using_subcommand table; and __fish_seen_subcommand_from get" -l tcl-version -d 'The terminal\'s TCL version [default: 6.70]' -r
complete -c tclc -n "__fish_tclc_using_subcommand table; and __fish_seen_subcommand_from get" -l charset -d 'The character set, such as iso646-de or iso8859-15' -r
complete -c tclc -n "__fish_tclc_using_subcommand table; and __fish_seen_subcommand_from get" -l labels -d 'The number of labels that the terminal is set up for [default: 1024]' -r
complete -c tclc -n "__fish_tclc_using_subcommand table; and __fish_seen_subcommand_from get" -l memory -d 'The size of the battery-backed memory [default: 1024k]' -r
complete -c tclc -n "__fish_tclc_using_subcommand table; and __fish_seen_subcommand_from get" -l tf -d 'The size of the table field TF [default: 48k]' -r
complete -c tclc -n "__fish_tclc_using_subcommand table; and __fish_seen_subcommand_from get" -l bookings -d 'The size of the booking buffer $4 [default: 48k]' -r
complete -c tclc -n "__fish_tclc_using_subcommand table; and __fish_seen_subcommand_from get" -l line-bits -d 'The data bits of the host line: 7 or 8 [default: 8]' -r
complete -c tclc -n "__fish_tclc_using_subcommand table; and __fish_seen_subcommand_from get" -l trust-layout -d 'Assume that the terminal runs this program if its build is unknown, as after a load by another tool'
complete -c tclc -n "__fish_tclc_using_subcommand table; and __fish_seen_subcommand_from get" -l trial -d 'Do the first terminal alone, and the others only if that succeeds'
complete -c tclc -n "__fish_tclc_using_subcommand table; and __fish_seen_subcommand_from get" -l optimize -d 'Make a record file smaller (symbolic source is always optimized)'
complete -c tclc -n "__fish_tclc_using_subcommand table; and __fish_seen_subcommand_from get" -l no-optimize -d 'Leave a record file as it is, even if tclc.toml sets `optimize`'
complete -c tclc -n "__fish_tclc_using_subcommand table; and __fish_seen_subcommand_from get" -s h -l help -d 'Print help (see more with \'--help\')'
complete -c tclc -n "__fish_tclc_using_subcommand table; and __fish_seen_subcommand_from diff" -l format -d 'How to print the result' -r -f -a "human\t''
json\t''"
complete -c tclc -n "__fish_tclc_using_subcommand table; and __fish_seen_subcommand_from diff" -l to -d 'The terminal: tcp://HOST[:PORT], telnet://HOST:PORT, serial:PORT, COM3, listen://ADDR:PORT, sim, or a terminal or group from tclc.toml; may be repeated' -r
complete -c tclc -n "__fish_tclc_using_subcommand table; and __fish_seen_subcommand_from diff" -l timeout -d 'How long to wait for a connection or an answer [default: 10]' -r
complete -c tclc -n "__fish_tclc_using_subcommand table; and __fish_seen_subcommand_from diff" -l retries -d 'How many times to try again after a connection or transmission error' -r
complete -c tclc -n "__fish_tclc_using_subcommand table; and __fish_seen_subcommand_from diff" -l pace -d 'Pause after each record, for an adapter that ignores XOFF' -r
complete -c tclc -n "__fish_tclc_using_subcommand table; and __fish_seen_subcommand_from diff" -l baud -d 'The speed of a serial line, also of one behind a device server [default: 9600]' -r
complete -c tclc -n "__fish_tclc_using_subcommand table; and __fish_seen_subcommand_from diff" -l frame -d 'The serial line\'s data bits, parity and stop bits [default: 8N1]' -r
complete -c tclc -n "__fish_tclc_using_subcommand table; and __fish_seen_subcommand_from diff" -l flow -d 'The serial line\'s flow control: xonxoff, rtscts or none [default: xonxoff]' -r
complete -c tclc -n "__fish_tclc_using_subcommand table; and __fish_seen_subcommand_from diff" -l password-file -d 'Read the admin password from this file [default: TCLC_PASSWORD, or a prompt]' -r -F
complete -c tclc -n "__fish_tclc_using_subcommand table; and __fish_seen_subcommand_from diff" -l key-file -d 'Encrypt the link with the key in this file, 32 hex digits [default: TCLC_KEY]' -r -F
complete -c tclc -n "__fish_tclc_using_subcommand table; and __fish_seen_subcommand_from diff" -l passphrase-file -d 'Encrypt the link with the passphrase in this file [default: TCLC_PASSPHRASE]' -r -F
complete -c tclc -n "__fish_tclc_using_subcommand table; and __fish_seen_subcommand_from diff" -l iv -d 'The initial vector of the encrypted link [default: all zeros]' -r
complete -c tclc -n "__fish_tclc_using_subcommand table; and __fish_seen_subcommand_from diff" -l trace -d 'Log each record that is sent or received to this file, or with - to standard error' -r -F
complete -c tclc -n "__fish_tclc_using_subcommand table; and __fish_seen_subcommand_from diff" -s j -l jobs -d 'How many terminals to work on at the same time; fewer if the system allows too few open files' -r
complete -c tclc -n "__fish_tclc_using_subcommand table; and __fish_seen_subcommand_from diff" -l count -d 'How many terminals to wait for at each listen:// address' -r
complete -c tclc -n "__fish_tclc_using_subcommand table; and __fish_seen_subcommand_from diff" -l project -d 'The directory that has tclc.toml [default: the current one, or the nearest above it]' -r -F
complete -c tclc -n "__fish_tclc_using_subcommand table; and __fish_seen_subcommand_from diff" -s I -d 'Also look for included files in this directory' -r -F
complete -c tclc -n "__fish_tclc_using_subcommand table; and __fish_seen_subcommand_from diff" -s D -d 'Set a constant to a number, a \'string\' or "HEX" bytes' -r
complete -c tclc -n "__fish_tclc_using_subcommand table; and __fish_seen_subcommand_from diff" -l encoding -d 'How to read files that are not Unicode: windows-1252, cp437, cp850 or raw' -r
complete -c tclc -n "__fish_tclc_using_subcommand table; and __fish_seen_subcommand_from diff" -l allow -d 'Do not report this lint rule' -r
complete -c tclc -n "__fish_tclc_using_subcommand table; and __fish_seen_subcommand_from diff" -l warn -d 'Report this lint rule as a warning, even if tclc.toml allows or denies it' -r
complete -c tclc -n "__fish_tclc_using_subcommand table; and __fish_seen_subcommand_from diff" -l deny -d 'Report this lint rule as an error; `warnings` stands for all rules' -r
complete -c tclc -n "__fish_tclc_using_subcommand table; and __fish_seen_subcommand_from diff" -l model -d 'The model, such as 3100, 5600 or acm40 [default: 5500]' -r
complete -c tclc -n "__fish_tclc_using_subcommand table; and __fish_seen_subcommand_from diff" -l tcl-version -d 'The terminal\'s TCL version [default: 6.70]' -r
complete -c tclc -n "__fish_tclc_using_subcommand table; and __fish_seen_subcommand_from diff" -l charset -d 'The character set, such as iso646-de or iso8859-15' -r
complete -c tclc -n "__fish_tclc_using_subcommand table; and __fish_seen_subcommand_from diff" -l labels -d 'The number of labels that the terminal is set up for [default: 1024]' -r
complete -c tclc -n "__fish_tclc_using_subcommand table; and __fish_seen_subcommand_from diff" -l memory -d 'The size of the battery-backed memory [default: 1024k]' -r
complete -c tclc -n "__fish_tclc_using_subcommand table; and __fish_seen_subcommand_from diff" -l tf -d 'The size of the table field TF [default: 48k]' -r
complete -c tclc -n "__fish_tclc_using_subcommand table; and __fish_seen_subcommand_from diff" -l bookings -d 'The size of the booking buffer $4 [default: 48k]' -r
complete -c tclc -n "__fish_tclc_using_subcommand table; and __fish_seen_subcommand_from diff" -l line-bits -d 'The data bits of the host line: 7 or 8 [default: 8]' -r
complete -c tclc -n "__fish_tclc_using_subcommand table; and __fish_seen_subcommand_from diff" -l trust-layout -d 'Assume that the terminal runs this program if its build is unknown, as after a load by another tool'
complete -c tclc -n "__fish_tclc_using_subcommand table; and __fish_seen_subcommand_from diff" -l trial -d 'Do the first terminal alone, and the others only if that succeeds'
complete -c tclc -n "__fish_tclc_using_subcommand table; and __fish_seen_subcommand_from diff" -l optimize -d 'Make a record file smaller (symbolic source is always optimized)'
complete -c tclc -n "__fish_tclc_using_subcommand table; and __fish_seen_subcommand_from diff" -l no-optimize -d 'Leave a record file as it is, even if tclc.toml sets `optimize`'
complete -c tclc -n "__fish_tclc_using_subcommand table; and __fish_seen_subcommand_from diff" -s h -l help -d 'Print help'
complete -c tclc -n "__fish_tclc_using_subcommand table; and __fish_seen_subcommand_from help" -f -a "put" -d 'Replace the rows of a terminal\'s table with those of a CSV, XLSX or JSON file'
complete -c tclc -n "__fish_tclc_using_subcommand table; and __fish_seen_subcommand_from help" -f -a "get" -d 'Read a table from a terminal, and write it as CSV or JSON'
complete -c tclc -n "__fish_tclc_using_subcommand table; and __fish_seen_subcommand_from help" -f -a "diff" -d 'Compare a terminal\'s table with a file, and exit with 1 if they differ'
complete -c tclc -n "__fish_tclc_using_subcommand table; and __fish_seen_subcommand_from help" -f -a "help" -d 'Print this message or the help of the given subcommand(s)'
complete -c tclc -n "__fish_tclc_using_subcommand verify" -l format -d 'How to print the result' -r -f -a "human\t''
json\t''"
complete -c tclc -n "__fish_tclc_using_subcommand verify" -l to -d 'The terminal: tcp://HOST[:PORT], telnet://HOST:PORT, serial:PORT, COM3, listen://ADDR:PORT, sim, or a terminal or group from tclc.toml; may be repeated' -r
complete -c tclc -n "__fish_tclc_using_subcommand verify" -l timeout -d 'How long to wait for a connection or an answer [default: 10]' -r
complete -c tclc -n "__fish_tclc_using_subcommand verify" -l retries -d 'How many times to try again after a connection or transmission error' -r
complete -c tclc -n "__fish_tclc_using_subcommand verify" -l pace -d 'Pause after each record, for an adapter that ignores XOFF' -r
complete -c tclc -n "__fish_tclc_using_subcommand verify" -l baud -d 'The speed of a serial line, also of one behind a device server [default: 9600]' -r
complete -c tclc -n "__fish_tclc_using_subcommand verify" -l frame -d 'The serial line\'s data bits, parity and stop bits [default: 8N1]' -r
complete -c tclc -n "__fish_tclc_using_subcommand verify" -l flow -d 'The serial line\'s flow control: xonxoff, rtscts or none [default: xonxoff]' -r
complete -c tclc -n "__fish_tclc_using_subcommand verify" -l password-file -d 'Read the admin password from this file [default: TCLC_PASSWORD, or a prompt]' -r -F
complete -c tclc -n "__fish_tclc_using_subcommand verify" -l key-file -d 'Encrypt the link with the key in this file, 32 hex digits [default: TCLC_KEY]' -r -F
complete -c tclc -n "__fish_tclc_using_subcommand verify" -l passphrase-file -d 'Encrypt the link with the passphrase in this file [default: TCLC_PASSPHRASE]' -r -F
complete -c tclc -n "__fish_tclc_using_subcommand verify" -l iv -d 'The initial vector of the encrypted link [default: all zeros]' -r
complete -c tclc -n "__fish_tclc_using_subcommand verify" -l trace -d 'Log each record that is sent or received to this file, or with - to standard error' -r -F
complete -c tclc -n "__fish_tclc_using_subcommand verify" -s j -l jobs -d 'How many terminals to work on at the same time; fewer if the system allows too few open files' -r
complete -c tclc -n "__fish_tclc_using_subcommand verify" -l count -d 'How many terminals to wait for at each listen:// address' -r
complete -c tclc -n "__fish_tclc_using_subcommand verify" -l project -d 'The directory that has tclc.toml [default: the current one, or the nearest above it]' -r -F
complete -c tclc -n "__fish_tclc_using_subcommand verify" -s I -d 'Also look for included files in this directory' -r -F
complete -c tclc -n "__fish_tclc_using_subcommand verify" -s D -d 'Set a constant to a number, a \'string\' or "HEX" bytes' -r
complete -c tclc -n "__fish_tclc_using_subcommand verify" -l encoding -d 'How to read files that are not Unicode: windows-1252, cp437, cp850 or raw' -r
complete -c tclc -n "__fish_tclc_using_subcommand verify" -l allow -d 'Do not report this lint rule' -r
complete -c tclc -n "__fish_tclc_using_subcommand verify" -l warn -d 'Report this lint rule as a warning, even if tclc.toml allows or denies it' -r
complete -c tclc -n "__fish_tclc_using_subcommand verify" -l deny -d 'Report this lint rule as an error; `warnings` stands for all rules' -r
complete -c tclc -n "__fish_tclc_using_subcommand verify" -l model -d 'The model, such as 3100, 5600 or acm40 [default: 5500]' -r
complete -c tclc -n "__fish_tclc_using_subcommand verify" -l tcl-version -d 'The terminal\'s TCL version [default: 6.70]' -r
complete -c tclc -n "__fish_tclc_using_subcommand verify" -l charset -d 'The character set, such as iso646-de or iso8859-15' -r
complete -c tclc -n "__fish_tclc_using_subcommand verify" -l labels -d 'The number of labels that the terminal is set up for [default: 1024]' -r
complete -c tclc -n "__fish_tclc_using_subcommand verify" -l memory -d 'The size of the battery-backed memory [default: 1024k]' -r
complete -c tclc -n "__fish_tclc_using_subcommand verify" -l tf -d 'The size of the table field TF [default: 48k]' -r
complete -c tclc -n "__fish_tclc_using_subcommand verify" -l bookings -d 'The size of the booking buffer $4 [default: 48k]' -r
complete -c tclc -n "__fish_tclc_using_subcommand verify" -l line-bits -d 'The data bits of the host line: 7 or 8 [default: 8]' -r
complete -c tclc -n "__fish_tclc_using_subcommand verify" -l trial -d 'Do the first terminal alone, and the others only if that succeeds'
complete -c tclc -n "__fish_tclc_using_subcommand verify" -l optimize -d 'Make a record file smaller (symbolic source is always optimized)'
complete -c tclc -n "__fish_tclc_using_subcommand verify" -l no-optimize -d 'Leave a record file as it is, even if tclc.toml sets `optimize`'
complete -c tclc -n "__fish_tclc_using_subcommand verify" -s h -l help -d 'Print help (see more with \'--help\')'
complete -c tclc -n "__fish_tclc_using_subcommand rollback" -l keep-tf -d 'Keep all variables, not only the tables, and save a copy of TF in this directory [default: as in the load that is undone]' -r -F
complete -c tclc -n "__fish_tclc_using_subcommand rollback" -l format -d 'How to print the result' -r -f -a "human\t''
json\t''"
complete -c tclc -n "__fish_tclc_using_subcommand rollback" -l drain -d 'First collect the waiting bookings into this log' -r -F
complete -c tclc -n "__fish_tclc_using_subcommand rollback" -l to -d 'The terminal: tcp://HOST[:PORT], telnet://HOST:PORT, serial:PORT, COM3, listen://ADDR:PORT, sim, or a terminal or group from tclc.toml; may be repeated' -r
complete -c tclc -n "__fish_tclc_using_subcommand rollback" -l timeout -d 'How long to wait for a connection or an answer [default: 10]' -r
complete -c tclc -n "__fish_tclc_using_subcommand rollback" -l retries -d 'How many times to try again after a connection or transmission error' -r
complete -c tclc -n "__fish_tclc_using_subcommand rollback" -l pace -d 'Pause after each record, for an adapter that ignores XOFF' -r
complete -c tclc -n "__fish_tclc_using_subcommand rollback" -l baud -d 'The speed of a serial line, also of one behind a device server [default: 9600]' -r
complete -c tclc -n "__fish_tclc_using_subcommand rollback" -l frame -d 'The serial line\'s data bits, parity and stop bits [default: 8N1]' -r
complete -c tclc -n "__fish_tclc_using_subcommand rollback" -l flow -d 'The serial line\'s flow control: xonxoff, rtscts or none [default: xonxoff]' -r
complete -c tclc -n "__fish_tclc_using_subcommand rollback" -l password-file -d 'Read the admin password from this file [default: TCLC_PASSWORD, or a prompt]' -r -F
complete -c tclc -n "__fish_tclc_using_subcommand rollback" -l key-file -d 'Encrypt the link with the key in this file, 32 hex digits [default: TCLC_KEY]' -r -F
complete -c tclc -n "__fish_tclc_using_subcommand rollback" -l passphrase-file -d 'Encrypt the link with the passphrase in this file [default: TCLC_PASSPHRASE]' -r -F
complete -c tclc -n "__fish_tclc_using_subcommand rollback" -l iv -d 'The initial vector of the encrypted link [default: all zeros]' -r
complete -c tclc -n "__fish_tclc_using_subcommand rollback" -l trace -d 'Log each record that is sent or received to this file, or with - to standard error' -r -F
complete -c tclc -n "__fish_tclc_using_subcommand rollback" -s j -l jobs -d 'How many terminals to work on at the same time; fewer if the system allows too few open files' -r
complete -c tclc -n "__fish_tclc_using_subcommand rollback" -l count -d 'How many terminals to wait for at each listen:// address' -r
complete -c tclc -n "__fish_tclc_using_subcommand rollback" -l project -d 'The directory that has tclc.toml [default: the current one, or the nearest above it]' -r -F
complete -c tclc -n "__fish_tclc_using_subcommand rollback" -s I -d 'Also look for included files in this directory' -r -F
complete -c tclc -n "__fish_tclc_using_subcommand rollback" -s D -d 'Set a constant to a number, a \'string\' or "HEX" bytes' -r
complete -c tclc -n "__fish_tclc_using_subcommand rollback" -l encoding -d 'How to read files that are not Unicode: windows-1252, cp437, cp850 or raw' -r
complete -c tclc -n "__fish_tclc_using_subcommand rollback" -l allow -d 'Do not report this lint rule' -r
complete -c tclc -n "__fish_tclc_using_subcommand rollback" -l warn -d 'Report this lint rule as a warning, even if tclc.toml allows or denies it' -r
complete -c tclc -n "__fish_tclc_using_subcommand rollback" -l deny -d 'Report this lint rule as an error; `warnings` stands for all rules' -r
complete -c tclc -n "__fish_tclc_using_subcommand rollback" -l model -d 'The model, such as 3100, 5600 or acm40 [default: 5500]' -r
complete -c tclc -n "__fish_tclc_using_subcommand rollback" -l tcl-version -d 'The terminal\'s TCL version [default: 6.70]' -r
complete -c tclc -n "__fish_tclc_using_subcommand rollback" -l charset -d 'The character set, such as iso646-de or iso8859-15' -r
complete -c tclc -n "__fish_tclc_using_subcommand rollback" -l labels -d 'The number of labels that the terminal is set up for [default: 1024]' -r
complete -c tclc -n "__fish_tclc_using_subcommand rollback" -l memory -d 'The size of the battery-backed memory [default: 1024k]' -r
complete -c tclc -n "__fish_tclc_using_subcommand rollback" -l tf -d 'The size of the table field TF [default: 48k]' -r
complete -c tclc -n "__fish_tclc_using_subcommand rollback" -l bookings -d 'The size of the booking buffer $4 [default: 48k]' -r
complete -c tclc -n "__fish_tclc_using_subcommand rollback" -l line-bits -d 'The data bits of the host line: 7 or 8 [default: 8]' -r
complete -c tclc -n "__fish_tclc_using_subcommand rollback" -l eeprom -d 'Allow E records, which replace the default program in the EEPROM'
complete -c tclc -n "__fish_tclc_using_subcommand rollback" -l force -d 'Continue even if a cold start loses bookings, or if the new program has no room for some of the old data'
complete -c tclc -n "__fish_tclc_using_subcommand rollback" -l change-link -d 'Allow changes to the settings of the connection in use, such as its IP address, baud rate or login'
complete -c tclc -n "__fish_tclc_using_subcommand rollback" -l set-clock -d 'Set the terminal\'s date and time from this computer\'s clock'
complete -c tclc -n "__fish_tclc_using_subcommand rollback" -l dry-run -d 'Show what would be done, and change nothing'
complete -c tclc -n "__fish_tclc_using_subcommand rollback" -l trial -d 'Do the first terminal alone, and the others only if that succeeds'
complete -c tclc -n "__fish_tclc_using_subcommand rollback" -l optimize -d 'Make a record file smaller (symbolic source is always optimized)'
complete -c tclc -n "__fish_tclc_using_subcommand rollback" -l no-optimize -d 'Leave a record file as it is, even if tclc.toml sets `optimize`'
complete -c tclc -n "__fish_tclc_using_subcommand rollback" -s h -l help -d 'Print help (see more with \'--help\')'
complete -c tclc -n "__fish_tclc_using_subcommand probe" -l drain -d 'First collect the waiting bookings into this log' -r -F
complete -c tclc -n "__fish_tclc_using_subcommand probe" -l save-in -d 'The directory for the copies of the set-up and TF, until they are put back' -r -F
complete -c tclc -n "__fish_tclc_using_subcommand probe" -l only -d 'Try only this assumption; may be repeated' -r
complete -c tclc -n "__fish_tclc_using_subcommand probe" -l skip -d 'Skip this assumption; may be repeated' -r
complete -c tclc -n "__fish_tclc_using_subcommand probe" -s o -l output -d 'Write a report in TOML, without any password, booking or table' -r -F
complete -c tclc -n "__fish_tclc_using_subcommand probe" -l project -d 'The directory that has tclc.toml [default: the current one, or the nearest above it]' -r -F
complete -c tclc -n "__fish_tclc_using_subcommand probe" -l format -d 'How to print the result' -r -f -a "human\t''
json\t''"
complete -c tclc -n "__fish_tclc_using_subcommand probe" -l to -d 'The terminal: tcp://HOST[:PORT], telnet://HOST:PORT, serial:PORT, COM3, listen://ADDR:PORT, sim, or a terminal or group from tclc.toml; may be repeated' -r
complete -c tclc -n "__fish_tclc_using_subcommand probe" -l timeout -d 'How long to wait for a connection or an answer [default: 10]' -r
complete -c tclc -n "__fish_tclc_using_subcommand probe" -l retries -d 'How many times to try again after a connection or transmission error' -r
complete -c tclc -n "__fish_tclc_using_subcommand probe" -l pace -d 'Pause after each record, for an adapter that ignores XOFF' -r
complete -c tclc -n "__fish_tclc_using_subcommand probe" -l baud -d 'The speed of a serial line, also of one behind a device server [default: 9600]' -r
complete -c tclc -n "__fish_tclc_using_subcommand probe" -l frame -d 'The serial line\'s data bits, parity and stop bits [default: 8N1]' -r
complete -c tclc -n "__fish_tclc_using_subcommand probe" -l flow -d 'The serial line\'s flow control: xonxoff, rtscts or none [default: xonxoff]' -r
complete -c tclc -n "__fish_tclc_using_subcommand probe" -l password-file -d 'Read the admin password from this file [default: TCLC_PASSWORD, or a prompt]' -r -F
complete -c tclc -n "__fish_tclc_using_subcommand probe" -l key-file -d 'Encrypt the link with the key in this file, 32 hex digits [default: TCLC_KEY]' -r -F
complete -c tclc -n "__fish_tclc_using_subcommand probe" -l passphrase-file -d 'Encrypt the link with the passphrase in this file [default: TCLC_PASSPHRASE]' -r -F
complete -c tclc -n "__fish_tclc_using_subcommand probe" -l iv -d 'The initial vector of the encrypted link [default: all zeros]' -r
complete -c tclc -n "__fish_tclc_using_subcommand probe" -l trace -d 'Log each record that is sent or received to this file, or with - to standard error' -r -F
complete -c tclc -n "__fish_tclc_using_subcommand probe" -s j -l jobs -d 'How many terminals to work on at the same time; fewer if the system allows too few open files' -r
complete -c tclc -n "__fish_tclc_using_subcommand probe" -l count -d 'How many terminals to wait for at each listen:// address' -r
complete -c tclc -n "__fish_tclc_using_subcommand probe" -l all -d 'Also run the trials that replace the terminal\'s program; its set-up, TF and clock are put back'
complete -c tclc -n "__fish_tclc_using_subcommand probe" -l interactive -d 'Also run the trials that need a person at the terminal'
complete -c tclc -n "__fish_tclc_using_subcommand probe" -l eeprom -d 'Also run the trial that permanently replaces the default program in the EEPROM'
complete -c tclc -n "__fish_tclc_using_subcommand probe" -s y -l yes -d 'Do not ask before replacing the program'
complete -c tclc -n "__fish_tclc_using_subcommand probe" -l trial -d 'Do the first terminal alone, and the others only if that succeeds'
complete -c tclc -n "__fish_tclc_using_subcommand probe" -s h -l help -d 'Print help (see more with \'--help\')'
complete -c tclc -n "__fish_tclc_using_subcommand config; and not __fish_seen_subcommand_from get set diff list help" -s h -l help -d 'Print help'
complete -c tclc -n "__fish_tclc_using_subcommand config; and not __fish_seen_subcommand_from get set diff list help" -f -a "get" -d 'Write a backup of a terminal\'s set-up, without its passwords and keys'
complete -c tclc -n "__fish_tclc_using_subcommand config; and not __fish_seen_subcommand_from get set diff list help" -f -a "set" -d 'Write the settings that differ, restart the terminal, and check them'
complete -c tclc -n "__fish_tclc_using_subcommand config; and not __fish_seen_subcommand_from get set diff list help" -f -a "diff" -d 'Compare a terminal\'s set-up with [setup] or a backup, and exit with 1 if they differ'
complete -c tclc -n "__fish_tclc_using_subcommand config; and not __fish_seen_subcommand_from get set diff list help" -f -a "list" -d 'List all settings, with their addresses and possible values'
complete -c tclc -n "__fish_tclc_using_subcommand config; and not __fish_seen_subcommand_from get set diff list help" -f -a "help" -d 'Print this message or the help of the given subcommand(s)'
complete -c tclc -n "__fish_tclc_using_subcommand config; and __fish_seen_subcommand_from get" -s o -l output -d 'The file to write, or - for standard output' -r -F
complete -c tclc -n "__fish_tclc_using_subcommand config; and __fish_seen_subcommand_from get" -l project -d 'The directory that has tclc.toml [default: the current one, or the nearest above it]' -r -F
complete -c tclc -n "__fish_tclc_using_subcommand config; and __fish_seen_subcommand_from get" -l format -d 'How to print the result' -r -f -a "human\t''
json\t''"
complete -c tclc -n "__fish_tclc_using_subcommand config; and __fish_seen_subcommand_from get" -l to -d 'The terminal: tcp://HOST[:PORT], telnet://HOST:PORT, serial:PORT, COM3, listen://ADDR:PORT, sim, or a terminal or group from tclc.toml; may be repeated' -r
complete -c tclc -n "__fish_tclc_using_subcommand config; and __fish_seen_subcommand_from get" -l timeout -d 'How long to wait for a connection or an answer [default: 10]' -r
complete -c tclc -n "__fish_tclc_using_subcommand config; and __fish_seen_subcommand_from get" -l retries -d 'How many times to try again after a connection or transmission error' -r
complete -c tclc -n "__fish_tclc_using_subcommand config; and __fish_seen_subcommand_from get" -l pace -d 'Pause after each record, for an adapter that ignores XOFF' -r
complete -c tclc -n "__fish_tclc_using_subcommand config; and __fish_seen_subcommand_from get" -l baud -d 'The speed of a serial line, also of one behind a device server [default: 9600]' -r
complete -c tclc -n "__fish_tclc_using_subcommand config; and __fish_seen_subcommand_from get" -l frame -d 'The serial line\'s data bits, parity and stop bits [default: 8N1]' -r
complete -c tclc -n "__fish_tclc_using_subcommand config; and __fish_seen_subcommand_from get" -l flow -d 'The serial line\'s flow control: xonxoff, rtscts or none [default: xonxoff]' -r
complete -c tclc -n "__fish_tclc_using_subcommand config; and __fish_seen_subcommand_from get" -l password-file -d 'Read the admin password from this file [default: TCLC_PASSWORD, or a prompt]' -r -F
complete -c tclc -n "__fish_tclc_using_subcommand config; and __fish_seen_subcommand_from get" -l key-file -d 'Encrypt the link with the key in this file, 32 hex digits [default: TCLC_KEY]' -r -F
complete -c tclc -n "__fish_tclc_using_subcommand config; and __fish_seen_subcommand_from get" -l passphrase-file -d 'Encrypt the link with the passphrase in this file [default: TCLC_PASSPHRASE]' -r -F
complete -c tclc -n "__fish_tclc_using_subcommand config; and __fish_seen_subcommand_from get" -l iv -d 'The initial vector of the encrypted link [default: all zeros]' -r
complete -c tclc -n "__fish_tclc_using_subcommand config; and __fish_seen_subcommand_from get" -l trace -d 'Log each record that is sent or received to this file, or with - to standard error' -r -F
complete -c tclc -n "__fish_tclc_using_subcommand config; and __fish_seen_subcommand_from get" -s j -l jobs -d 'How many terminals to work on at the same time; fewer if the system allows too few open files' -r
complete -c tclc -n "__fish_tclc_using_subcommand config; and __fish_seen_subcommand_from get" -l count -d 'How many terminals to wait for at each listen:// address' -r
complete -c tclc -n "__fish_tclc_using_subcommand config; and __fish_seen_subcommand_from get" -l trial -d 'Do the first terminal alone, and the others only if that succeeds'
complete -c tclc -n "__fish_tclc_using_subcommand config; and __fish_seen_subcommand_from get" -s h -l help -d 'Print help'
complete -c tclc -n "__fish_tclc_using_subcommand config; and __fish_seen_subcommand_from set" -l drain -d 'First collect the waiting bookings into this log' -r -F
complete -c tclc -n "__fish_tclc_using_subcommand config; and __fish_seen_subcommand_from set" -l project -d 'The directory that has tclc.toml [default: the current one, or the nearest above it]' -r -F
complete -c tclc -n "__fish_tclc_using_subcommand config; and __fish_seen_subcommand_from set" -l format -d 'How to print the result' -r -f -a "human\t''
json\t''"
complete -c tclc -n "__fish_tclc_using_subcommand config; and __fish_seen_subcommand_from set" -l to -d 'The terminal: tcp://HOST[:PORT], telnet://HOST:PORT, serial:PORT, COM3, listen://ADDR:PORT, sim, or a terminal or group from tclc.toml; may be repeated' -r
complete -c tclc -n "__fish_tclc_using_subcommand config; and __fish_seen_subcommand_from set" -l timeout -d 'How long to wait for a connection or an answer [default: 10]' -r
complete -c tclc -n "__fish_tclc_using_subcommand config; and __fish_seen_subcommand_from set" -l retries -d 'How many times to try again after a connection or transmission error' -r
complete -c tclc -n "__fish_tclc_using_subcommand config; and __fish_seen_subcommand_from set" -l pace -d 'Pause after each record, for an adapter that ignores XOFF' -r
complete -c tclc -n "__fish_tclc_using_subcommand config; and __fish_seen_subcommand_from set" -l baud -d 'The speed of a serial line, also of one behind a device server [default: 9600]' -r
complete -c tclc -n "__fish_tclc_using_subcommand config; and __fish_seen_subcommand_from set" -l frame -d 'The serial line\'s data bits, parity and stop bits [default: 8N1]' -r
complete -c tclc -n "__fish_tclc_using_subcommand config; and __fish_seen_subcommand_from set" -l flow -d 'The serial line\'s flow control: xonxoff, rtscts or none [default: xonxoff]' -r
complete -c tclc -n "__fish_tclc_using_subcommand config; and __fish_seen_subcommand_from set" -l password-file -d 'Read the admin password from this file [default: TCLC_PASSWORD, or a prompt]' -r -F
complete -c tclc -n "__fish_tclc_using_subcommand config; and __fish_seen_subcommand_from set" -l key-file -d 'Encrypt the link with the key in this file, 32 hex digits [default: TCLC_KEY]' -r -F
complete -c tclc -n "__fish_tclc_using_subcommand config; and __fish_seen_subcommand_from set" -l passphrase-file -d 'Encrypt the link with the passphrase in this file [default: TCLC_PASSPHRASE]' -r -F
complete -c tclc -n "__fish_tclc_using_subcommand config; and __fish_seen_subcommand_from set" -l iv -d 'The initial vector of the encrypted link [default: all zeros]' -r
complete -c tclc -n "__fish_tclc_using_subcommand config; and __fish_seen_subcommand_from set" -l trace -d 'Log each record that is sent or received to this file, or with - to standard error' -r -F
complete -c tclc -n "__fish_tclc_using_subcommand config; and __fish_seen_subcommand_from set" -s j -l jobs -d 'How many terminals to work on at the same time; fewer if the system allows too few open files' -r
complete -c tclc -n "__fish_tclc_using_subcommand config; and __fish_seen_subcommand_from set" -l count -d 'How many terminals to wait for at each listen:// address' -r
complete -c tclc -n "__fish_tclc_using_subcommand config; and __fish_seen_subcommand_from set" -l reset -d 'Restart even if nothing differs, for example after an interrupted run'
complete -c tclc -n "__fish_tclc_using_subcommand config; and __fish_seen_subcommand_from set" -l force -d 'Continue even if a cold start loses bookings, or if the new program has no room for some of the old data'
complete -c tclc -n "__fish_tclc_using_subcommand config; and __fish_seen_subcommand_from set" -l change-link -d 'Allow changes to the settings of the connection in use, such as its IP address, baud rate or login'
complete -c tclc -n "__fish_tclc_using_subcommand config; and __fish_seen_subcommand_from set" -l set-clock -d 'Set the terminal\'s date and time from this computer\'s clock'
complete -c tclc -n "__fish_tclc_using_subcommand config; and __fish_seen_subcommand_from set" -l dry-run -d 'Show what would be done, and change nothing'
complete -c tclc -n "__fish_tclc_using_subcommand config; and __fish_seen_subcommand_from set" -l trial -d 'Do the first terminal alone, and the others only if that succeeds'
complete -c tclc -n "__fish_tclc_using_subcommand config; and __fish_seen_subcommand_from set" -s h -l help -d 'Print help'
complete -c tclc -n "__fish_tclc_using_subcommand config; and __fish_seen_subcommand_from diff" -l project -d 'The directory that has tclc.toml [default: the current one, or the nearest above it]' -r -F
complete -c tclc -n "__fish_tclc_using_subcommand config; and __fish_seen_subcommand_from diff" -l format -d 'How to print the result' -r -f -a "human\t''
json\t''"
complete -c tclc -n "__fish_tclc_using_subcommand config; and __fish_seen_subcommand_from diff" -l to -d 'The terminal: tcp://HOST[:PORT], telnet://HOST:PORT, serial:PORT, COM3, listen://ADDR:PORT, sim, or a terminal or group from tclc.toml; may be repeated' -r
complete -c tclc -n "__fish_tclc_using_subcommand config; and __fish_seen_subcommand_from diff" -l timeout -d 'How long to wait for a connection or an answer [default: 10]' -r
complete -c tclc -n "__fish_tclc_using_subcommand config; and __fish_seen_subcommand_from diff" -l retries -d 'How many times to try again after a connection or transmission error' -r
complete -c tclc -n "__fish_tclc_using_subcommand config; and __fish_seen_subcommand_from diff" -l pace -d 'Pause after each record, for an adapter that ignores XOFF' -r
complete -c tclc -n "__fish_tclc_using_subcommand config; and __fish_seen_subcommand_from diff" -l baud -d 'The speed of a serial line, also of one behind a device server [default: 9600]' -r
complete -c tclc -n "__fish_tclc_using_subcommand config; and __fish_seen_subcommand_from diff" -l frame -d 'The serial line\'s data bits, parity and stop bits [default: 8N1]' -r
complete -c tclc -n "__fish_tclc_using_subcommand config; and __fish_seen_subcommand_from diff" -l flow -d 'The serial line\'s flow control: xonxoff, rtscts or none [default: xonxoff]' -r
complete -c tclc -n "__fish_tclc_using_subcommand config; and __fish_seen_subcommand_from diff" -l password-file -d 'Read the admin password from this file [default: TCLC_PASSWORD, or a prompt]' -r -F
complete -c tclc -n "__fish_tclc_using_subcommand config; and __fish_seen_subcommand_from diff" -l key-file -d 'Encrypt the link with the key in this file, 32 hex digits [default: TCLC_KEY]' -r -F
complete -c tclc -n "__fish_tclc_using_subcommand config; and __fish_seen_subcommand_from diff" -l passphrase-file -d 'Encrypt the link with the passphrase in this file [default: TCLC_PASSPHRASE]' -r -F
complete -c tclc -n "__fish_tclc_using_subcommand config; and __fish_seen_subcommand_from diff" -l iv -d 'The initial vector of the encrypted link [default: all zeros]' -r
complete -c tclc -n "__fish_tclc_using_subcommand config; and __fish_seen_subcommand_from diff" -l trace -d 'Log each record that is sent or received to this file, or with - to standard error' -r -F
complete -c tclc -n "__fish_tclc_using_subcommand config; and __fish_seen_subcommand_from diff" -s j -l jobs -d 'How many terminals to work on at the same time; fewer if the system allows too few open files' -r
complete -c tclc -n "__fish_tclc_using_subcommand config; and __fish_seen_subcommand_from diff" -l count -d 'How many terminals to wait for at each listen:// address' -r
complete -c tclc -n "__fish_tclc_using_subcommand config; and __fish_seen_subcommand_from diff" -l trial -d 'Do the first terminal alone, and the others only if that succeeds'
complete -c tclc -n "__fish_tclc_using_subcommand config; and __fish_seen_subcommand_from diff" -s h -l help -d 'Print help'
complete -c tclc -n "__fish_tclc_using_subcommand config; and __fish_seen_subcommand_from list" -s h -l help -d 'Print help'
complete -c tclc -n "__fish_tclc_using_subcommand config; and __fish_seen_subcommand_from help" -f -a "get" -d 'Write a backup of a terminal\'s set-up, without its passwords and keys'
complete -c tclc -n "__fish_tclc_using_subcommand config; and __fish_seen_subcommand_from help" -f -a "set" -d 'Write the settings that differ, restart the terminal, and check them'
complete -c tclc -n "__fish_tclc_using_subcommand config; and __fish_seen_subcommand_from help" -f -a "diff" -d 'Compare a terminal\'s set-up with [setup] or a backup, and exit with 1 if they differ'
complete -c tclc -n "__fish_tclc_using_subcommand config; and __fish_seen_subcommand_from help" -f -a "list" -d 'List all settings, with their addresses and possible values'
complete -c tclc -n "__fish_tclc_using_subcommand config; and __fish_seen_subcommand_from help" -f -a "help" -d 'Print this message or the help of the given subcommand(s)'
complete -c tclc -n "__fish_tclc_using_subcommand monitor" -l for -d 'End after this time' -r
complete -c tclc -n "__fish_tclc_using_subcommand monitor" -l to -d 'The terminal: tcp://HOST[:PORT], telnet://HOST:PORT, serial:PORT, COM3, listen://ADDR:PORT, sim, or a terminal or group from tclc.toml; may be repeated' -r
complete -c tclc -n "__fish_tclc_using_subcommand monitor" -l timeout -d 'How long to wait for a connection or an answer [default: 10]' -r
complete -c tclc -n "__fish_tclc_using_subcommand monitor" -l retries -d 'How many times to try again after a connection or transmission error' -r
complete -c tclc -n "__fish_tclc_using_subcommand monitor" -l pace -d 'Pause after each record, for an adapter that ignores XOFF' -r
complete -c tclc -n "__fish_tclc_using_subcommand monitor" -l baud -d 'The speed of a serial line, also of one behind a device server [default: 9600]' -r
complete -c tclc -n "__fish_tclc_using_subcommand monitor" -l frame -d 'The serial line\'s data bits, parity and stop bits [default: 8N1]' -r
complete -c tclc -n "__fish_tclc_using_subcommand monitor" -l flow -d 'The serial line\'s flow control: xonxoff, rtscts or none [default: xonxoff]' -r
complete -c tclc -n "__fish_tclc_using_subcommand monitor" -l password-file -d 'Read the admin password from this file [default: TCLC_PASSWORD, or a prompt]' -r -F
complete -c tclc -n "__fish_tclc_using_subcommand monitor" -l key-file -d 'Encrypt the link with the key in this file, 32 hex digits [default: TCLC_KEY]' -r -F
complete -c tclc -n "__fish_tclc_using_subcommand monitor" -l passphrase-file -d 'Encrypt the link with the passphrase in this file [default: TCLC_PASSPHRASE]' -r -F
complete -c tclc -n "__fish_tclc_using_subcommand monitor" -l iv -d 'The initial vector of the encrypted link [default: all zeros]' -r
complete -c tclc -n "__fish_tclc_using_subcommand monitor" -l trace -d 'Log each record that is sent or received to this file, or with - to standard error' -r -F
complete -c tclc -n "__fish_tclc_using_subcommand monitor" -s j -l jobs -d 'How many terminals to work on at the same time; fewer if the system allows too few open files' -r
complete -c tclc -n "__fish_tclc_using_subcommand monitor" -l count -d 'How many terminals to wait for at each listen:// address' -r
complete -c tclc -n "__fish_tclc_using_subcommand monitor" -l format -d 'How to print errors and warnings' -r -f -a "human\t'The source line, with the place marked'
short\t'One line each, for editors and CI'
json\t'One JSON array'
terminal\t'The error line that a terminal would send'
sarif\t'SARIF 2.1.0, for code scanning'
github\t'Annotations for GitHub Actions'"
complete -c tclc -n "__fish_tclc_using_subcommand monitor" -l project -d 'The directory that has tclc.toml [default: the current one, or the nearest above it]' -r -F
complete -c tclc -n "__fish_tclc_using_subcommand monitor" -s I -d 'Also look for included files in this directory' -r -F
complete -c tclc -n "__fish_tclc_using_subcommand monitor" -s D -d 'Set a constant to a number, a \'string\' or "HEX" bytes' -r
complete -c tclc -n "__fish_tclc_using_subcommand monitor" -l encoding -d 'How to read files that are not Unicode: windows-1252, cp437, cp850 or raw' -r
complete -c tclc -n "__fish_tclc_using_subcommand monitor" -l allow -d 'Do not report this lint rule' -r
complete -c tclc -n "__fish_tclc_using_subcommand monitor" -l warn -d 'Report this lint rule as a warning, even if tclc.toml allows or denies it' -r
complete -c tclc -n "__fish_tclc_using_subcommand monitor" -l deny -d 'Report this lint rule as an error; `warnings` stands for all rules' -r
complete -c tclc -n "__fish_tclc_using_subcommand monitor" -l model -d 'The model, such as 3100, 5600 or acm40 [default: 5500]' -r
complete -c tclc -n "__fish_tclc_using_subcommand monitor" -l tcl-version -d 'The terminal\'s TCL version [default: 6.70]' -r
complete -c tclc -n "__fish_tclc_using_subcommand monitor" -l charset -d 'The character set, such as iso646-de or iso8859-15' -r
complete -c tclc -n "__fish_tclc_using_subcommand monitor" -l labels -d 'The number of labels that the terminal is set up for [default: 1024]' -r
complete -c tclc -n "__fish_tclc_using_subcommand monitor" -l memory -d 'The size of the battery-backed memory [default: 1024k]' -r
complete -c tclc -n "__fish_tclc_using_subcommand monitor" -l tf -d 'The size of the table field TF [default: 48k]' -r
complete -c tclc -n "__fish_tclc_using_subcommand monitor" -l bookings -d 'The size of the booking buffer $4 [default: 48k]' -r
complete -c tclc -n "__fish_tclc_using_subcommand monitor" -l line-bits -d 'The data bits of the host line: 7 or 8 [default: 8]' -r
complete -c tclc -n "__fish_tclc_using_subcommand monitor" -l errors -d 'Show the terminal\'s errors, with their source lines'
complete -c tclc -n "__fish_tclc_using_subcommand monitor" -l trace-labels -d 'Show each label that the program passes'
complete -c tclc -n "__fish_tclc_using_subcommand monitor" -l force -d 'Also send records that are faulty, delete bookings, restart the terminal or write its EEPROM'
complete -c tclc -n "__fish_tclc_using_subcommand monitor" -l trial -d 'Do the first terminal alone, and the others only if that succeeds'
complete -c tclc -n "__fish_tclc_using_subcommand monitor" -l optimize -d 'Make a record file smaller (symbolic source is always optimized)'
complete -c tclc -n "__fish_tclc_using_subcommand monitor" -l no-optimize -d 'Leave a record file as it is, even if tclc.toml sets `optimize`'
complete -c tclc -n "__fish_tclc_using_subcommand monitor" -s h -l help -d 'Print help (see more with \'--help\')'
complete -c tclc -n "__fish_tclc_using_subcommand ports" -s h -l help -d 'Print help'
complete -c tclc -n "__fish_tclc_using_subcommand sim" -l listen -d 'Wait for a host on this TCP address, such as 127.0.0.1:3001' -r
complete -c tclc -n "__fish_tclc_using_subcommand sim" -l connect -d 'Connect to a host at this address, and again whenever the connection ends' -r
complete -c tclc -n "__fish_tclc_using_subcommand sim" -l count -d 'Simulate this many terminals, each with its own port and serial number' -r
complete -c tclc -n "__fish_tclc_using_subcommand sim" -l record -d 'Record what you do as a new scenario file' -r -F
complete -c tclc -n "__fish_tclc_using_subcommand sim" -l state -d 'Keep the battery-backed memory in this directory, from one run to the next' -r -F
complete -c tclc -n "__fish_tclc_using_subcommand sim" -l station -d 'Attach a station with this LBus address' -r
complete -c tclc -n "__fish_tclc_using_subcommand sim" -l iv -d 'The initial vector of the encrypted link [default: all zeros]' -r
complete -c tclc -n "__fish_tclc_using_subcommand sim" -l quirk -d 'Simulate this quirk: a way in which a real terminal may differ; docs/assumptions.md lists them' -r
complete -c tclc -n "__fish_tclc_using_subcommand sim" -l probe-report -d 'Simulate the terminal that this report of `tclc probe` describes' -r -F
complete -c tclc -n "__fish_tclc_using_subcommand sim" -l format -d 'How to print errors and warnings' -r -f -a "human\t'The source line, with the place marked'
short\t'One line each, for editors and CI'
json\t'One JSON array'
terminal\t'The error line that a terminal would send'
sarif\t'SARIF 2.1.0, for code scanning'
github\t'Annotations for GitHub Actions'"
complete -c tclc -n "__fish_tclc_using_subcommand sim" -l project -d 'The directory that has tclc.toml [default: the current one, or the nearest above it]' -r -F
complete -c tclc -n "__fish_tclc_using_subcommand sim" -s I -d 'Also look for included files in this directory' -r -F
complete -c tclc -n "__fish_tclc_using_subcommand sim" -s D -d 'Set a constant to a number, a \'string\' or "HEX" bytes' -r
complete -c tclc -n "__fish_tclc_using_subcommand sim" -l encoding -d 'How to read files that are not Unicode: windows-1252, cp437, cp850 or raw' -r
complete -c tclc -n "__fish_tclc_using_subcommand sim" -l allow -d 'Do not report this lint rule' -r
complete -c tclc -n "__fish_tclc_using_subcommand sim" -l warn -d 'Report this lint rule as a warning, even if tclc.toml allows or denies it' -r
complete -c tclc -n "__fish_tclc_using_subcommand sim" -l deny -d 'Report this lint rule as an error; `warnings` stands for all rules' -r
complete -c tclc -n "__fish_tclc_using_subcommand sim" -l model -d 'The model, such as 3100, 5600 or acm40 [default: 5500]' -r
complete -c tclc -n "__fish_tclc_using_subcommand sim" -l tcl-version -d 'The terminal\'s TCL version [default: 6.70]' -r
complete -c tclc -n "__fish_tclc_using_subcommand sim" -l charset -d 'The character set, such as iso646-de or iso8859-15' -r
complete -c tclc -n "__fish_tclc_using_subcommand sim" -l labels -d 'The number of labels that the terminal is set up for [default: 1024]' -r
complete -c tclc -n "__fish_tclc_using_subcommand sim" -l memory -d 'The size of the battery-backed memory [default: 1024k]' -r
complete -c tclc -n "__fish_tclc_using_subcommand sim" -l tf -d 'The size of the table field TF [default: 48k]' -r
complete -c tclc -n "__fish_tclc_using_subcommand sim" -l bookings -d 'The size of the booking buffer $4 [default: 48k]' -r
complete -c tclc -n "__fish_tclc_using_subcommand sim" -l line-bits -d 'The data bits of the host line: 7 or 8 [default: 8]' -r
complete -c tclc -n "__fish_tclc_using_subcommand sim" -l pty -d 'Wait for a host on a pseudo-terminal, which acts as a serial port (Unix only)'
complete -c tclc -n "__fish_tclc_using_subcommand sim" -l headless -d 'Do not draw the simulator\'s window, even on a console'
complete -c tclc -n "__fish_tclc_using_subcommand sim" -l optimize -d 'Make a record file smaller (symbolic source is always optimized)'
complete -c tclc -n "__fish_tclc_using_subcommand sim" -l no-optimize -d 'Leave a record file as it is, even if tclc.toml sets `optimize`'
complete -c tclc -n "__fish_tclc_using_subcommand sim" -s h -l help -d 'Print help (see more with \'--help\')'
complete -c tclc -n "__fish_tclc_using_subcommand test" -l program -d 'The program for scenarios that name none; repeat it for each module [default: the project\'s sources]' -r -F
complete -c tclc -n "__fish_tclc_using_subcommand test" -l filter -d 'Run only the tests whose name contains this' -r
complete -c tclc -n "__fish_tclc_using_subcommand test" -l junit -d 'Write the results as JUnit XML' -r -F
complete -c tclc -n "__fish_tclc_using_subcommand test" -l lcov -d 'Write line coverage in the lcov format' -r -F
complete -c tclc -n "__fish_tclc_using_subcommand test" -l min-coverage -d 'Fail if the tests run less than this share of the statements' -r
complete -c tclc -n "__fish_tclc_using_subcommand test" -l quirk -d 'Simulate this quirk: a way in which a real terminal may differ; docs/assumptions.md lists them' -r
complete -c tclc -n "__fish_tclc_using_subcommand test" -l probe-report -d 'Simulate the terminal that this report of `tclc probe` describes' -r -F
complete -c tclc -n "__fish_tclc_using_subcommand test" -l format -d 'How to print errors and warnings' -r -f -a "human\t'The source line, with the place marked'
short\t'One line each, for editors and CI'
json\t'One JSON array'
terminal\t'The error line that a terminal would send'
sarif\t'SARIF 2.1.0, for code scanning'
github\t'Annotations for GitHub Actions'"
complete -c tclc -n "__fish_tclc_using_subcommand test" -l project -d 'The directory that has tclc.toml [default: the current one, or the nearest above it]' -r -F
complete -c tclc -n "__fish_tclc_using_subcommand test" -s I -d 'Also look for included files in this directory' -r -F
complete -c tclc -n "__fish_tclc_using_subcommand test" -s D -d 'Set a constant to a number, a \'string\' or "HEX" bytes' -r
complete -c tclc -n "__fish_tclc_using_subcommand test" -l encoding -d 'How to read files that are not Unicode: windows-1252, cp437, cp850 or raw' -r
complete -c tclc -n "__fish_tclc_using_subcommand test" -l allow -d 'Do not report this lint rule' -r
complete -c tclc -n "__fish_tclc_using_subcommand test" -l warn -d 'Report this lint rule as a warning, even if tclc.toml allows or denies it' -r
complete -c tclc -n "__fish_tclc_using_subcommand test" -l deny -d 'Report this lint rule as an error; `warnings` stands for all rules' -r
complete -c tclc -n "__fish_tclc_using_subcommand test" -l model -d 'The model, such as 3100, 5600 or acm40 [default: 5500]' -r
complete -c tclc -n "__fish_tclc_using_subcommand test" -l tcl-version -d 'The terminal\'s TCL version [default: 6.70]' -r
complete -c tclc -n "__fish_tclc_using_subcommand test" -l charset -d 'The character set, such as iso646-de or iso8859-15' -r
complete -c tclc -n "__fish_tclc_using_subcommand test" -l labels -d 'The number of labels that the terminal is set up for [default: 1024]' -r
complete -c tclc -n "__fish_tclc_using_subcommand test" -l memory -d 'The size of the battery-backed memory [default: 1024k]' -r
complete -c tclc -n "__fish_tclc_using_subcommand test" -l tf -d 'The size of the table field TF [default: 48k]' -r
complete -c tclc -n "__fish_tclc_using_subcommand test" -l bookings -d 'The size of the booking buffer $4 [default: 48k]' -r
complete -c tclc -n "__fish_tclc_using_subcommand test" -l line-bits -d 'The data bits of the host line: 7 or 8 [default: 8]' -r
complete -c tclc -n "__fish_tclc_using_subcommand test" -l accept -d 'Where the file of an `expect picture` differs or is missing, save the display as that file'
complete -c tclc -n "__fish_tclc_using_subcommand test" -l optimize -d 'Make a record file smaller (symbolic source is always optimized)'
complete -c tclc -n "__fish_tclc_using_subcommand test" -l no-optimize -d 'Leave a record file as it is, even if tclc.toml sets `optimize`'
complete -c tclc -n "__fish_tclc_using_subcommand test" -s h -l help -d 'Print help (see more with \'--help\')'
complete -c tclc -n "__fish_tclc_using_subcommand inspect" -s h -l help -d 'Print help'
complete -c tclc -n "__fish_tclc_using_subcommand init" -s h -l help -d 'Print help'
complete -c tclc -n "__fish_tclc_using_subcommand completions" -s h -l help -d 'Print help'
complete -c tclc -n "__fish_tclc_using_subcommand man" -s h -l help -d 'Print help'
complete -c tclc -n "__fish_tclc_using_subcommand help; and not __fish_seen_subcommand_from build lint explain fmt lsp dap xref lift flash info drain bookings table verify rollback probe config monitor ports sim test inspect init completions man help" -f -a "build" -d 'Build a program into the records that a terminal loads, or into an image'
complete -c tclc -n "__fish_tclc_using_subcommand help; and not __fish_seen_subcommand_from build lint explain fmt lsp dap xref lift flash info drain bookings table verify rollback probe config monitor ports sim test inspect init completions man help" -f -a "lint" -d 'Check a program for syntax errors, run-time errors and likely mistakes'
complete -c tclc -n "__fish_tclc_using_subcommand help; and not __fish_seen_subcommand_from build lint explain fmt lsp dap xref lift flash info drain bookings table verify rollback probe config monitor ports sim test inspect init completions man help" -f -a "explain" -d 'Explain an error number, an error line, a lint rule, a statement or a field'
complete -c tclc -n "__fish_tclc_using_subcommand help; and not __fish_seen_subcommand_from build lint explain fmt lsp dap xref lift flash info drain bookings table verify rollback probe config monitor ports sim test inspect init completions man help" -f -a "fmt" -d 'Format symbolic source'
complete -c tclc -n "__fish_tclc_using_subcommand help; and not __fish_seen_subcommand_from build lint explain fmt lsp dap xref lift flash info drain bookings table verify rollback probe config monitor ports sim test inspect init completions man help" -f -a "lsp" -d 'Run the language server for an editor'
complete -c tclc -n "__fish_tclc_using_subcommand help; and not __fish_seen_subcommand_from build lint explain fmt lsp dap xref lift flash info drain bookings table verify rollback probe config monitor ports sim test inspect init completions man help" -f -a "dap" -d 'Run the debugger for an editor'
complete -c tclc -n "__fish_tclc_using_subcommand help; and not __fish_seen_subcommand_from build lint explain fmt lsp dap xref lift flash info drain bookings table verify rollback probe config monitor ports sim test inspect init completions man help" -f -a "xref" -d 'Show where each label, field and name is used'
complete -c tclc -n "__fish_tclc_using_subcommand help; and not __fish_seen_subcommand_from build lint explain fmt lsp dap xref lift flash info drain bookings table verify rollback probe config monitor ports sim test inspect init completions man help" -f -a "lift" -d 'Convert a record file into symbolic source'
complete -c tclc -n "__fish_tclc_using_subcommand help; and not __fish_seen_subcommand_from build lint explain fmt lsp dap xref lift flash info drain bookings table verify rollback probe config monitor ports sim test inspect init completions man help" -f -a "flash" -d 'Build a program, load it into a terminal, and start it'
complete -c tclc -n "__fish_tclc_using_subcommand help; and not __fish_seen_subcommand_from build lint explain fmt lsp dap xref lift flash info drain bookings table verify rollback probe config monitor ports sim test inspect init completions man help" -f -a "info" -d 'Show a terminal\'s model, version, memory, battery and waiting bookings'
complete -c tclc -n "__fish_tclc_using_subcommand help; and not __fish_seen_subcommand_from build lint explain fmt lsp dap xref lift flash info drain bookings table verify rollback probe config monitor ports sim test inspect init completions man help" -f -a "drain" -d 'Collect a terminal\'s bookings into a log'
complete -c tclc -n "__fish_tclc_using_subcommand help; and not __fish_seen_subcommand_from build lint explain fmt lsp dap xref lift flash info drain bookings table verify rollback probe config monitor ports sim test inspect init completions man help" -f -a "bookings" -d 'Convert a booking log into CSV or JSON'
complete -c tclc -n "__fish_tclc_using_subcommand help; and not __fish_seen_subcommand_from build lint explain fmt lsp dap xref lift flash info drain bookings table verify rollback probe config monitor ports sim test inspect init completions man help" -f -a "table" -d 'Fill a terminal\'s table from a spreadsheet, read it back, or compare the two'
complete -c tclc -n "__fish_tclc_using_subcommand help; and not __fish_seen_subcommand_from build lint explain fmt lsp dap xref lift flash info drain bookings table verify rollback probe config monitor ports sim test inspect init completions man help" -f -a "verify" -d 'Check that a terminal holds the build of these sources'
complete -c tclc -n "__fish_tclc_using_subcommand help; and not __fish_seen_subcommand_from build lint explain fmt lsp dap xref lift flash info drain bookings table verify rollback probe config monitor ports sim test inspect init completions man help" -f -a "rollback" -d 'Load the previous build again, and keep the tables'
complete -c tclc -n "__fish_tclc_using_subcommand help; and not __fish_seen_subcommand_from build lint explain fmt lsp dap xref lift flash info drain bookings table verify rollback probe config monitor ports sim test inspect init completions man help" -f -a "probe" -d 'Check whether a real terminal behaves as tclc assumes'
complete -c tclc -n "__fish_tclc_using_subcommand help; and not __fish_seen_subcommand_from build lint explain fmt lsp dap xref lift flash info drain bookings table verify rollback probe config monitor ports sim test inspect init completions man help" -f -a "config" -d 'Back up, compare or change a terminal\'s set-up'
complete -c tclc -n "__fish_tclc_using_subcommand help; and not __fish_seen_subcommand_from build lint explain fmt lsp dap xref lift flash info drain bookings table verify rollback probe config monitor ports sim test inspect init completions man help" -f -a "monitor" -d 'Show what a terminal sends, and send it the records that you type'
complete -c tclc -n "__fish_tclc_using_subcommand help; and not __fish_seen_subcommand_from build lint explain fmt lsp dap xref lift flash info drain bookings table verify rollback probe config monitor ports sim test inspect init completions man help" -f -a "ports" -d 'List this computer\'s serial ports'
complete -c tclc -n "__fish_tclc_using_subcommand help; and not __fish_seen_subcommand_from build lint explain fmt lsp dap xref lift flash info drain bookings table verify rollback probe config monitor ports sim test inspect init completions man help" -f -a "sim" -d 'Run a simulated terminal, on the screen or for a host to connect to'
complete -c tclc -n "__fish_tclc_using_subcommand help; and not __fish_seen_subcommand_from build lint explain fmt lsp dap xref lift flash info drain bookings table verify rollback probe config monitor ports sim test inspect init completions man help" -f -a "test" -d 'Test a program on the simulator'
complete -c tclc -n "__fish_tclc_using_subcommand help; and not __fish_seen_subcommand_from build lint explain fmt lsp dap xref lift flash info drain bookings table verify rollback probe config monitor ports sim test inspect init completions man help" -f -a "inspect" -d 'List the contents of an image, with each statement and its bytecode'
complete -c tclc -n "__fish_tclc_using_subcommand help; and not __fish_seen_subcommand_from build lint explain fmt lsp dap xref lift flash info drain bookings table verify rollback probe config monitor ports sim test inspect init completions man help" -f -a "init" -d 'Create a small working project, with a test'
complete -c tclc -n "__fish_tclc_using_subcommand help; and not __fish_seen_subcommand_from build lint explain fmt lsp dap xref lift flash info drain bookings table verify rollback probe config monitor ports sim test inspect init completions man help" -f -a "completions" -d 'Print the script that lets a shell complete tclc\'s commands and flags'
complete -c tclc -n "__fish_tclc_using_subcommand help; and not __fish_seen_subcommand_from build lint explain fmt lsp dap xref lift flash info drain bookings table verify rollback probe config monitor ports sim test inspect init completions man help" -f -a "man" -d 'Write the man pages'
complete -c tclc -n "__fish_tclc_using_subcommand help; and not __fish_seen_subcommand_from build lint explain fmt lsp dap xref lift flash info drain bookings table verify rollback probe config monitor ports sim test inspect init completions man help" -f -a "help" -d 'Print this message or the help of the given subcommand(s)'
complete -c tclc -n "__fish_tclc_using_subcommand help; and __fish_seen_subcommand_from table" -f -a "put" -d 'Replace the rows of a terminal\'s table with those of a CSV, XLSX or JSON file'
complete -c tclc -n "__fish_tclc_using_subcommand help; and __fish_seen_subcommand_from table" -f -a "get" -d 'Read a table from a terminal, and write it as CSV or JSON'
complete -c tclc -n "__fish_tclc_using_subcommand help; and __fish_seen_subcommand_from table" -f -a "diff" -d 'Compare a terminal\'s table with a file, and exit with 1 if they differ'
complete -c tclc -n "__fish_tclc_using_subcommand help; and __fish_seen_subcommand_from config" -f -a "get" -d 'Write a backup of a terminal\'s set-up, without its passwords and keys'
complete -c tclc -n "__fish_tclc_using_subcommand help; and __fish_seen_subcommand_from config" -f -a "set" -d 'Write the settings that differ, restart the terminal, and check them'
complete -c tclc -n "__fish_tclc_using_subcommand help; and __fish_seen_subcommand_from config" -f -a "diff" -d 'Compare a terminal\'s set-up with [setup] or a backup, and exit with 1 if they differ'
complete -c tclc -n "__fish_tclc_using_subcommand help; and __fish_seen_subcommand_from config" -f -a "list" -d 'List all settings, with their addresses and possible values'
