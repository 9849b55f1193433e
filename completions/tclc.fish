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
complete -c tclc -n "__fish_tclc_needs_command" -f -a "build" -d 'Turn sources into the records that a terminal takes, or into an image'
complete -c tclc -n "__fish_tclc_needs_command" -f -a "lint" -d 'Report faulty statements, foreseeable run-time errors, and traps'
complete -c tclc -n "__fish_tclc_needs_command" -f -a "explain" -d 'Explain an error number or line, a rule, a statement or a field'
complete -c tclc -n "__fish_tclc_needs_command" -f -a "fmt" -d 'Lay out symbolic source'
complete -c tclc -n "__fish_tclc_needs_command" -f -a "lsp" -d 'Serve an editor, on standard input and output'
complete -c tclc -n "__fish_tclc_needs_command" -f -a "dap" -d 'Let an editor debug a program on the simulator, on standard input and output'
complete -c tclc -n "__fish_tclc_needs_command" -f -a "xref" -d 'Show who uses each label, field and name'
complete -c tclc -n "__fish_tclc_needs_command" -f -a "lift" -d 'Turn a record file into symbolic source'
complete -c tclc -n "__fish_tclc_needs_command" -f -a "flash" -d 'Load a program into a terminal, and start it'
complete -c tclc -n "__fish_tclc_needs_command" -f -a "info" -d 'Show a terminal\'s model, version, memory, battery and waiting bookings'
complete -c tclc -n "__fish_tclc_needs_command" -f -a "drain" -d 'Collect a terminal\'s bookings into a log'
complete -c tclc -n "__fish_tclc_needs_command" -f -a "bookings" -d 'Decode a booking log, with a column for each member'
complete -c tclc -n "__fish_tclc_needs_command" -f -a "table" -d 'Fill a terminal\'s table from a spreadsheet, read it back, or compare the two'
complete -c tclc -n "__fish_tclc_needs_command" -f -a "verify" -d 'Check that a terminal holds this build'
complete -c tclc -n "__fish_tclc_needs_command" -f -a "rollback" -d 'Go back to the build before, with the tables'
complete -c tclc -n "__fish_tclc_needs_command" -f -a "probe" -d 'Try tclc\'s assumptions on a terminal'
complete -c tclc -n "__fish_tclc_needs_command" -f -a "config" -d 'Back up, compare or change a terminal\'s set-up'
complete -c tclc -n "__fish_tclc_needs_command" -f -a "monitor" -d 'Show what a terminal sends, and send what is typed'
complete -c tclc -n "__fish_tclc_needs_command" -f -a "ports" -d 'List the serial ports'
complete -c tclc -n "__fish_tclc_needs_command" -f -a "sim" -d 'Run the simulated terminal: on screen, or for a host to connect to'
complete -c tclc -n "__fish_tclc_needs_command" -f -a "test" -d 'Run scenarios against the simulated terminal, on a virtual clock'
complete -c tclc -n "__fish_tclc_needs_command" -f -a "inspect" -d 'List the contents of an image, and disassemble it'
complete -c tclc -n "__fish_tclc_needs_command" -f -a "init" -d 'Create a small working project'
complete -c tclc -n "__fish_tclc_needs_command" -f -a "completions" -d 'Print the script that lets a shell complete tclc\'s commands and flags'
complete -c tclc -n "__fish_tclc_needs_command" -f -a "man" -d 'Write the manual pages'
complete -c tclc -n "__fish_tclc_needs_command" -f -a "help" -d 'Print this message or the help of the given subcommand(s)'
complete -c tclc -n "__fish_tclc_using_subcommand build" -s o -l output -d 'Where to write, or - for standard output [default: in the folder build]' -r -F
complete -c tclc -n "__fish_tclc_using_subcommand build" -l emit -d 'What to write [default: an image if the output ends in .tcb, otherwise records]' -r -f -a "records\t'The CR-ended stream that a terminal takes'
image\t'A .tcb file, with bytecode, names and a source map'
setup\t'The records that give a terminal the project\'s [setup], and reset it'"
complete -c tclc -n "__fish_tclc_using_subcommand build" -l map -d 'Write the totals, and the place of each label and variable' -r -F
complete -c tclc -n "__fish_tclc_using_subcommand build" -l depfile -d 'Write a rule for make with every file that was read' -r -F
complete -c tclc -n "__fish_tclc_using_subcommand build" -l format -d 'How to print diagnostics' -r -f -a "human\t'The source line, with the place marked'
short\t'One line each, for editors and CI'
json\t'One array'
terminal\t'The line that the terminal would show'
sarif\t'SARIF 2.1.0, for code scanning'
github\t'Annotations for GitHub Actions'"
complete -c tclc -n "__fish_tclc_using_subcommand build" -l project -d 'The folder of the project\'s tclc.toml [default: the nearest one]' -r -F
complete -c tclc -n "__fish_tclc_using_subcommand build" -s I -d 'Look for included files in this folder too' -r -F
complete -c tclc -n "__fish_tclc_using_subcommand build" -s D -d 'Set a constant, to a number, \'text\' or "HEX"' -r
complete -c tclc -n "__fish_tclc_using_subcommand build" -l encoding -d 'How to read files that are not Unicode: windows-1252, cp437, cp850 or raw' -r
complete -c tclc -n "__fish_tclc_using_subcommand build" -l allow -d 'Say nothing about this rule' -r
complete -c tclc -n "__fish_tclc_using_subcommand build" -l warn -d 'Only warn of this rule, whatever tclc.toml says' -r
complete -c tclc -n "__fish_tclc_using_subcommand build" -l deny -d 'Fail on this rule, or with `warnings` on all' -r
complete -c tclc -n "__fish_tclc_using_subcommand build" -l model -d 'The model, such as 3100, 5600 or acm40 [default: 5500]' -r
complete -c tclc -n "__fish_tclc_using_subcommand build" -l tcl-version -d 'The version of its TCL [default: 6.70]' -r
complete -c tclc -n "__fish_tclc_using_subcommand build" -l charset -d 'The character set, such as iso646-de or iso8859-15' -r
complete -c tclc -n "__fish_tclc_using_subcommand build" -l labels -d 'The size of the label table [default: 1024]' -r
complete -c tclc -n "__fish_tclc_using_subcommand build" -l memory -d 'The size of the battery-backed memory [default: 1024k]' -r
complete -c tclc -n "__fish_tclc_using_subcommand build" -l tf -d 'The size of TF [default: 48k]' -r
complete -c tclc -n "__fish_tclc_using_subcommand build" -l bookings -d 'The size of the booking buffer $4 [default: 48k]' -r
complete -c tclc -n "__fish_tclc_using_subcommand build" -l line-bits -d 'The data bits of the host line: 7 or 8 [default: 8]' -r
complete -c tclc -n "__fish_tclc_using_subcommand build" -l optimize -d 'Make a record file smaller, as symbolic source always is'
complete -c tclc -n "__fish_tclc_using_subcommand build" -l no-optimize -d 'Keep a record file\'s own bytes, whatever tclc.toml says'
complete -c tclc -n "__fish_tclc_using_subcommand build" -s h -l help -d 'Print help (see more with \'--help\')'
complete -c tclc -n "__fish_tclc_using_subcommand lint" -l format -d 'How to print diagnostics' -r -f -a "human\t'The source line, with the place marked'
short\t'One line each, for editors and CI'
json\t'One array'
terminal\t'The line that the terminal would show'
sarif\t'SARIF 2.1.0, for code scanning'
github\t'Annotations for GitHub Actions'"
complete -c tclc -n "__fish_tclc_using_subcommand lint" -l project -d 'The folder of the project\'s tclc.toml [default: the nearest one]' -r -F
complete -c tclc -n "__fish_tclc_using_subcommand lint" -s I -d 'Look for included files in this folder too' -r -F
complete -c tclc -n "__fish_tclc_using_subcommand lint" -s D -d 'Set a constant, to a number, \'text\' or "HEX"' -r
complete -c tclc -n "__fish_tclc_using_subcommand lint" -l encoding -d 'How to read files that are not Unicode: windows-1252, cp437, cp850 or raw' -r
complete -c tclc -n "__fish_tclc_using_subcommand lint" -l allow -d 'Say nothing about this rule' -r
complete -c tclc -n "__fish_tclc_using_subcommand lint" -l warn -d 'Only warn of this rule, whatever tclc.toml says' -r
complete -c tclc -n "__fish_tclc_using_subcommand lint" -l deny -d 'Fail on this rule, or with `warnings` on all' -r
complete -c tclc -n "__fish_tclc_using_subcommand lint" -l model -d 'The model, such as 3100, 5600 or acm40 [default: 5500]' -r
complete -c tclc -n "__fish_tclc_using_subcommand lint" -l tcl-version -d 'The version of its TCL [default: 6.70]' -r
complete -c tclc -n "__fish_tclc_using_subcommand lint" -l charset -d 'The character set, such as iso646-de or iso8859-15' -r
complete -c tclc -n "__fish_tclc_using_subcommand lint" -l labels -d 'The size of the label table [default: 1024]' -r
complete -c tclc -n "__fish_tclc_using_subcommand lint" -l memory -d 'The size of the battery-backed memory [default: 1024k]' -r
complete -c tclc -n "__fish_tclc_using_subcommand lint" -l tf -d 'The size of TF [default: 48k]' -r
complete -c tclc -n "__fish_tclc_using_subcommand lint" -l bookings -d 'The size of the booking buffer $4 [default: 48k]' -r
complete -c tclc -n "__fish_tclc_using_subcommand lint" -l line-bits -d 'The data bits of the host line: 7 or 8 [default: 8]' -r
complete -c tclc -n "__fish_tclc_using_subcommand lint" -l fix -d 'Mend the faults that can have only one meaning, in the files themselves'
complete -c tclc -n "__fish_tclc_using_subcommand lint" -l optimize -d 'Make a record file smaller, as symbolic source always is'
complete -c tclc -n "__fish_tclc_using_subcommand lint" -l no-optimize -d 'Keep a record file\'s own bytes, whatever tclc.toml says'
complete -c tclc -n "__fish_tclc_using_subcommand lint" -s h -l help -d 'Print help (see more with \'--help\')'
complete -c tclc -n "__fish_tclc_using_subcommand explain" -l format -d 'How to print diagnostics' -r -f -a "human\t'The source line, with the place marked'
short\t'One line each, for editors and CI'
json\t'One array'
terminal\t'The line that the terminal would show'
sarif\t'SARIF 2.1.0, for code scanning'
github\t'Annotations for GitHub Actions'"
complete -c tclc -n "__fish_tclc_using_subcommand explain" -l project -d 'The folder of the project\'s tclc.toml [default: the nearest one]' -r -F
complete -c tclc -n "__fish_tclc_using_subcommand explain" -s I -d 'Look for included files in this folder too' -r -F
complete -c tclc -n "__fish_tclc_using_subcommand explain" -s D -d 'Set a constant, to a number, \'text\' or "HEX"' -r
complete -c tclc -n "__fish_tclc_using_subcommand explain" -l encoding -d 'How to read files that are not Unicode: windows-1252, cp437, cp850 or raw' -r
complete -c tclc -n "__fish_tclc_using_subcommand explain" -l allow -d 'Say nothing about this rule' -r
complete -c tclc -n "__fish_tclc_using_subcommand explain" -l warn -d 'Only warn of this rule, whatever tclc.toml says' -r
complete -c tclc -n "__fish_tclc_using_subcommand explain" -l deny -d 'Fail on this rule, or with `warnings` on all' -r
complete -c tclc -n "__fish_tclc_using_subcommand explain" -l model -d 'The model, such as 3100, 5600 or acm40 [default: 5500]' -r
complete -c tclc -n "__fish_tclc_using_subcommand explain" -l tcl-version -d 'The version of its TCL [default: 6.70]' -r
complete -c tclc -n "__fish_tclc_using_subcommand explain" -l charset -d 'The character set, such as iso646-de or iso8859-15' -r
complete -c tclc -n "__fish_tclc_using_subcommand explain" -l labels -d 'The size of the label table [default: 1024]' -r
complete -c tclc -n "__fish_tclc_using_subcommand explain" -l memory -d 'The size of the battery-backed memory [default: 1024k]' -r
complete -c tclc -n "__fish_tclc_using_subcommand explain" -l tf -d 'The size of TF [default: 48k]' -r
complete -c tclc -n "__fish_tclc_using_subcommand explain" -l bookings -d 'The size of the booking buffer $4 [default: 48k]' -r
complete -c tclc -n "__fish_tclc_using_subcommand explain" -l line-bits -d 'The data bits of the host line: 7 or 8 [default: 8]' -r
complete -c tclc -n "__fish_tclc_using_subcommand explain" -l optimize -d 'Make a record file smaller, as symbolic source always is'
complete -c tclc -n "__fish_tclc_using_subcommand explain" -l no-optimize -d 'Keep a record file\'s own bytes, whatever tclc.toml says'
complete -c tclc -n "__fish_tclc_using_subcommand explain" -s h -l help -d 'Print help (see more with \'--help\')'
complete -c tclc -n "__fish_tclc_using_subcommand fmt" -l format -d 'How to print diagnostics' -r -f -a "human\t'The source line, with the place marked'
short\t'One line each, for editors and CI'
json\t'One array'
terminal\t'The line that the terminal would show'
sarif\t'SARIF 2.1.0, for code scanning'
github\t'Annotations for GitHub Actions'"
complete -c tclc -n "__fish_tclc_using_subcommand fmt" -l project -d 'The folder of the project\'s tclc.toml [default: the nearest one]' -r -F
complete -c tclc -n "__fish_tclc_using_subcommand fmt" -s I -d 'Look for included files in this folder too' -r -F
complete -c tclc -n "__fish_tclc_using_subcommand fmt" -s D -d 'Set a constant, to a number, \'text\' or "HEX"' -r
complete -c tclc -n "__fish_tclc_using_subcommand fmt" -l encoding -d 'How to read files that are not Unicode: windows-1252, cp437, cp850 or raw' -r
complete -c tclc -n "__fish_tclc_using_subcommand fmt" -l allow -d 'Say nothing about this rule' -r
complete -c tclc -n "__fish_tclc_using_subcommand fmt" -l warn -d 'Only warn of this rule, whatever tclc.toml says' -r
complete -c tclc -n "__fish_tclc_using_subcommand fmt" -l deny -d 'Fail on this rule, or with `warnings` on all' -r
complete -c tclc -n "__fish_tclc_using_subcommand fmt" -l model -d 'The model, such as 3100, 5600 or acm40 [default: 5500]' -r
complete -c tclc -n "__fish_tclc_using_subcommand fmt" -l tcl-version -d 'The version of its TCL [default: 6.70]' -r
complete -c tclc -n "__fish_tclc_using_subcommand fmt" -l charset -d 'The character set, such as iso646-de or iso8859-15' -r
complete -c tclc -n "__fish_tclc_using_subcommand fmt" -l labels -d 'The size of the label table [default: 1024]' -r
complete -c tclc -n "__fish_tclc_using_subcommand fmt" -l memory -d 'The size of the battery-backed memory [default: 1024k]' -r
complete -c tclc -n "__fish_tclc_using_subcommand fmt" -l tf -d 'The size of TF [default: 48k]' -r
complete -c tclc -n "__fish_tclc_using_subcommand fmt" -l bookings -d 'The size of the booking buffer $4 [default: 48k]' -r
complete -c tclc -n "__fish_tclc_using_subcommand fmt" -l line-bits -d 'The data bits of the host line: 7 or 8 [default: 8]' -r
complete -c tclc -n "__fish_tclc_using_subcommand fmt" -l check -d 'Change nothing, but name the files that would change, and fail if there are any'
complete -c tclc -n "__fish_tclc_using_subcommand fmt" -l optimize -d 'Make a record file smaller, as symbolic source always is'
complete -c tclc -n "__fish_tclc_using_subcommand fmt" -l no-optimize -d 'Keep a record file\'s own bytes, whatever tclc.toml says'
complete -c tclc -n "__fish_tclc_using_subcommand fmt" -s h -l help -d 'Print help (see more with \'--help\')'
complete -c tclc -n "__fish_tclc_using_subcommand lsp" -l stdio -d 'Has no effect; some editors always pass it'
complete -c tclc -n "__fish_tclc_using_subcommand lsp" -s h -l help -d 'Print help'
complete -c tclc -n "__fish_tclc_using_subcommand dap" -s h -l help -d 'Print help'
complete -c tclc -n "__fish_tclc_using_subcommand xref" -s o -l output -d 'Where to write' -r -F
complete -c tclc -n "__fish_tclc_using_subcommand xref" -l format -d 'What to write [default: by the output\'s extension, otherwise text]' -r -f -a "text\t''
markdown\t''
json\t''
dot\t'The flow between routines, for Graphviz'
html\t'One page, with the source and pictures'"
complete -c tclc -n "__fish_tclc_using_subcommand xref" -l symbol -d 'Show only this name, label, field address, key, timer (T[5]) or ring buffer' -r
complete -c tclc -n "__fish_tclc_using_subcommand xref" -l project -d 'The folder of the project\'s tclc.toml [default: the nearest one]' -r -F
complete -c tclc -n "__fish_tclc_using_subcommand xref" -s I -d 'Look for included files in this folder too' -r -F
complete -c tclc -n "__fish_tclc_using_subcommand xref" -s D -d 'Set a constant, to a number, \'text\' or "HEX"' -r
complete -c tclc -n "__fish_tclc_using_subcommand xref" -l encoding -d 'How to read files that are not Unicode: windows-1252, cp437, cp850 or raw' -r
complete -c tclc -n "__fish_tclc_using_subcommand xref" -l allow -d 'Say nothing about this rule' -r
complete -c tclc -n "__fish_tclc_using_subcommand xref" -l warn -d 'Only warn of this rule, whatever tclc.toml says' -r
complete -c tclc -n "__fish_tclc_using_subcommand xref" -l deny -d 'Fail on this rule, or with `warnings` on all' -r
complete -c tclc -n "__fish_tclc_using_subcommand xref" -l model -d 'The model, such as 3100, 5600 or acm40 [default: 5500]' -r
complete -c tclc -n "__fish_tclc_using_subcommand xref" -l tcl-version -d 'The version of its TCL [default: 6.70]' -r
complete -c tclc -n "__fish_tclc_using_subcommand xref" -l charset -d 'The character set, such as iso646-de or iso8859-15' -r
complete -c tclc -n "__fish_tclc_using_subcommand xref" -l labels -d 'The size of the label table [default: 1024]' -r
complete -c tclc -n "__fish_tclc_using_subcommand xref" -l memory -d 'The size of the battery-backed memory [default: 1024k]' -r
complete -c tclc -n "__fish_tclc_using_subcommand xref" -l tf -d 'The size of TF [default: 48k]' -r
complete -c tclc -n "__fish_tclc_using_subcommand xref" -l bookings -d 'The size of the booking buffer $4 [default: 48k]' -r
complete -c tclc -n "__fish_tclc_using_subcommand xref" -l line-bits -d 'The data bits of the host line: 7 or 8 [default: 8]' -r
complete -c tclc -n "__fish_tclc_using_subcommand xref" -l optimize -d 'Make a record file smaller, as symbolic source always is'
complete -c tclc -n "__fish_tclc_using_subcommand xref" -l no-optimize -d 'Keep a record file\'s own bytes, whatever tclc.toml says'
complete -c tclc -n "__fish_tclc_using_subcommand xref" -s h -l help -d 'Print help (see more with \'--help\')'
complete -c tclc -n "__fish_tclc_using_subcommand lift" -s o -l output -d 'The .tcs file to write, or the folder for a new project' -r -F
complete -c tclc -n "__fish_tclc_using_subcommand lift" -l keep -d 'Let these labels keep their numbers, since a host jumps to them' -r
complete -c tclc -n "__fish_tclc_using_subcommand lift" -l format -d 'How to print diagnostics' -r -f -a "human\t'The source line, with the place marked'
short\t'One line each, for editors and CI'
json\t'One array'
terminal\t'The line that the terminal would show'
sarif\t'SARIF 2.1.0, for code scanning'
github\t'Annotations for GitHub Actions'"
complete -c tclc -n "__fish_tclc_using_subcommand lift" -l project -d 'The folder of the project\'s tclc.toml [default: the nearest one]' -r -F
complete -c tclc -n "__fish_tclc_using_subcommand lift" -s I -d 'Look for included files in this folder too' -r -F
complete -c tclc -n "__fish_tclc_using_subcommand lift" -s D -d 'Set a constant, to a number, \'text\' or "HEX"' -r
complete -c tclc -n "__fish_tclc_using_subcommand lift" -l encoding -d 'How to read files that are not Unicode: windows-1252, cp437, cp850 or raw' -r
complete -c tclc -n "__fish_tclc_using_subcommand lift" -l allow -d 'Say nothing about this rule' -r
complete -c tclc -n "__fish_tclc_using_subcommand lift" -l warn -d 'Only warn of this rule, whatever tclc.toml says' -r
complete -c tclc -n "__fish_tclc_using_subcommand lift" -l deny -d 'Fail on this rule, or with `warnings` on all' -r
complete -c tclc -n "__fish_tclc_using_subcommand lift" -l model -d 'The model, such as 3100, 5600 or acm40 [default: 5500]' -r
complete -c tclc -n "__fish_tclc_using_subcommand lift" -l tcl-version -d 'The version of its TCL [default: 6.70]' -r
complete -c tclc -n "__fish_tclc_using_subcommand lift" -l charset -d 'The character set, such as iso646-de or iso8859-15' -r
complete -c tclc -n "__fish_tclc_using_subcommand lift" -l labels -d 'The size of the label table [default: 1024]' -r
complete -c tclc -n "__fish_tclc_using_subcommand lift" -l memory -d 'The size of the battery-backed memory [default: 1024k]' -r
complete -c tclc -n "__fish_tclc_using_subcommand lift" -l tf -d 'The size of TF [default: 48k]' -r
complete -c tclc -n "__fish_tclc_using_subcommand lift" -l bookings -d 'The size of the booking buffer $4 [default: 48k]' -r
complete -c tclc -n "__fish_tclc_using_subcommand lift" -l line-bits -d 'The data bits of the host line: 7 or 8 [default: 8]' -r
complete -c tclc -n "__fish_tclc_using_subcommand lift" -l keep-numbers -d 'Leave every label a number'
complete -c tclc -n "__fish_tclc_using_subcommand lift" -l optimize -d 'Make a record file smaller, as symbolic source always is'
complete -c tclc -n "__fish_tclc_using_subcommand lift" -l no-optimize -d 'Keep a record file\'s own bytes, whatever tclc.toml says'
complete -c tclc -n "__fish_tclc_using_subcommand lift" -s h -l help -d 'Print help (see more with \'--help\')'
complete -c tclc -n "__fish_tclc_using_subcommand flash" -l verify -d 'How to make sure that the program has arrived' -r -f -a "quick\t'The terminal reports no error'
full\t'Also read the program back, and compare it with a second load or with --fingerprint'"
complete -c tclc -n "__fish_tclc_using_subcommand flash" -l fingerprint -d 'What an earlier --verify full has printed; it saves the second load' -r
complete -c tclc -n "__fish_tclc_using_subcommand flash" -l from -d 'The image or source of the program that the terminal holds, if this project has not loaded it' -r -F
complete -c tclc -n "__fish_tclc_using_subcommand flash" -l keep-tf -d 'Carry every variable over and not only the tables, and save TF in this folder meanwhile' -r -F
complete -c tclc -n "__fish_tclc_using_subcommand flash" -l drain -d 'First collect the bookings into this log, as JSON Lines' -r -F
complete -c tclc -n "__fish_tclc_using_subcommand flash" -l to -d 'tcp://HOST[:PORT], telnet://HOST:PORT, serial:PORT, COM3, listen://ADDR:PORT, sim, or a terminal or group from tclc.toml; may be repeated' -r
complete -c tclc -n "__fish_tclc_using_subcommand flash" -l timeout -d 'The longest that any one wait may take [default: 10]' -r
complete -c tclc -n "__fish_tclc_using_subcommand flash" -l retries -d 'How often to start again after a fault of the line' -r
complete -c tclc -n "__fish_tclc_using_subcommand flash" -l pace -d 'Pause after each record, for an adapter that ignores XOFF' -r
complete -c tclc -n "__fish_tclc_using_subcommand flash" -l baud -d 'The speed of a serial line, also of one behind a device server [default: 9600]' -r
complete -c tclc -n "__fish_tclc_using_subcommand flash" -l frame -d 'Its data bits, parity and stop bits [default: 8N1]' -r
complete -c tclc -n "__fish_tclc_using_subcommand flash" -l flow -d 'Its flow control: xonxoff, rtscts or none [default: xonxoff]' -r
complete -c tclc -n "__fish_tclc_using_subcommand flash" -l password-file -d 'Read the admin password from this file [default: TCLC_PASSWORD, or a prompt]' -r -F
complete -c tclc -n "__fish_tclc_using_subcommand flash" -l key-file -d 'Encrypt with the 32 hex digits in this file [default: TCLC_KEY]' -r -F
complete -c tclc -n "__fish_tclc_using_subcommand flash" -l passphrase-file -d 'Encrypt with the passphrase in this file [default: TCLC_PASSPHRASE]' -r -F
complete -c tclc -n "__fish_tclc_using_subcommand flash" -l iv -d 'The initial vector of the encrypted link [default: all zeros]' -r
complete -c tclc -n "__fish_tclc_using_subcommand flash" -l trace -d 'Log the wire to this file, or with - to standard error' -r -F
complete -c tclc -n "__fish_tclc_using_subcommand flash" -s j -l jobs -d 'How many terminals to serve at once' -r
complete -c tclc -n "__fish_tclc_using_subcommand flash" -l count -d 'How many terminals to wait for at each listen://' -r
complete -c tclc -n "__fish_tclc_using_subcommand flash" -l format -d 'How to print diagnostics' -r -f -a "human\t'The source line, with the place marked'
short\t'One line each, for editors and CI'
json\t'One array'
terminal\t'The line that the terminal would show'
sarif\t'SARIF 2.1.0, for code scanning'
github\t'Annotations for GitHub Actions'"
complete -c tclc -n "__fish_tclc_using_subcommand flash" -l project -d 'The folder of the project\'s tclc.toml [default: the nearest one]' -r -F
complete -c tclc -n "__fish_tclc_using_subcommand flash" -s I -d 'Look for included files in this folder too' -r -F
complete -c tclc -n "__fish_tclc_using_subcommand flash" -s D -d 'Set a constant, to a number, \'text\' or "HEX"' -r
complete -c tclc -n "__fish_tclc_using_subcommand flash" -l encoding -d 'How to read files that are not Unicode: windows-1252, cp437, cp850 or raw' -r
complete -c tclc -n "__fish_tclc_using_subcommand flash" -l allow -d 'Say nothing about this rule' -r
complete -c tclc -n "__fish_tclc_using_subcommand flash" -l warn -d 'Only warn of this rule, whatever tclc.toml says' -r
complete -c tclc -n "__fish_tclc_using_subcommand flash" -l deny -d 'Fail on this rule, or with `warnings` on all' -r
complete -c tclc -n "__fish_tclc_using_subcommand flash" -l model -d 'The model, such as 3100, 5600 or acm40 [default: 5500]' -r
complete -c tclc -n "__fish_tclc_using_subcommand flash" -l tcl-version -d 'The version of its TCL [default: 6.70]' -r
complete -c tclc -n "__fish_tclc_using_subcommand flash" -l charset -d 'The character set, such as iso646-de or iso8859-15' -r
complete -c tclc -n "__fish_tclc_using_subcommand flash" -l labels -d 'The size of the label table [default: 1024]' -r
complete -c tclc -n "__fish_tclc_using_subcommand flash" -l memory -d 'The size of the battery-backed memory [default: 1024k]' -r
complete -c tclc -n "__fish_tclc_using_subcommand flash" -l tf -d 'The size of TF [default: 48k]' -r
complete -c tclc -n "__fish_tclc_using_subcommand flash" -l bookings -d 'The size of the booking buffer $4 [default: 48k]' -r
complete -c tclc -n "__fish_tclc_using_subcommand flash" -l line-bits -d 'The data bits of the host line: 7 or 8 [default: 8]' -r
complete -c tclc -n "__fish_tclc_using_subcommand flash" -l if-changed -d 'Leave a terminal alone that holds this build and set-up'
complete -c tclc -n "__fish_tclc_using_subcommand flash" -l eeprom -d 'Allow E records, which replace the default program in the EEPROM'
complete -c tclc -n "__fish_tclc_using_subcommand flash" -l no-check -d 'Do not ask the terminal whether the program fits'
complete -c tclc -n "__fish_tclc_using_subcommand flash" -l no-guard -d 'Put nothing but the program into DL, although a power cut during the load may then start part of it'
complete -c tclc -n "__fish_tclc_using_subcommand flash" -l no-setup -d 'Leave the set-up alone, whatever [setup] says'
complete -c tclc -n "__fish_tclc_using_subcommand flash" -l force -d 'Allow a cold start that loses bookings, and a load that has no room for some data'
complete -c tclc -n "__fish_tclc_using_subcommand flash" -l change-link -d 'Allow new settings for the link that this command uses'
complete -c tclc -n "__fish_tclc_using_subcommand flash" -l set-clock -d 'Set the terminal\'s date and time from this machine\'s'
complete -c tclc -n "__fish_tclc_using_subcommand flash" -l dry-run -d 'Show the plan, and change nothing'
complete -c tclc -n "__fish_tclc_using_subcommand flash" -l trial -d 'Serve the first terminal alone, and the others only if that succeeds'
complete -c tclc -n "__fish_tclc_using_subcommand flash" -l optimize -d 'Make a record file smaller, as symbolic source always is'
complete -c tclc -n "__fish_tclc_using_subcommand flash" -l no-optimize -d 'Keep a record file\'s own bytes, whatever tclc.toml says'
complete -c tclc -n "__fish_tclc_using_subcommand flash" -s h -l help -d 'Print help (see more with \'--help\')'
complete -c tclc -n "__fish_tclc_using_subcommand info" -l project -d 'The folder of the project\'s tclc.toml [default: the nearest one]' -r -F
complete -c tclc -n "__fish_tclc_using_subcommand info" -l format -d 'How to print the result' -r -f -a "human\t''
json\t''"
complete -c tclc -n "__fish_tclc_using_subcommand info" -l to -d 'tcp://HOST[:PORT], telnet://HOST:PORT, serial:PORT, COM3, listen://ADDR:PORT, sim, or a terminal or group from tclc.toml; may be repeated' -r
complete -c tclc -n "__fish_tclc_using_subcommand info" -l timeout -d 'The longest that any one wait may take [default: 10]' -r
complete -c tclc -n "__fish_tclc_using_subcommand info" -l retries -d 'How often to start again after a fault of the line' -r
complete -c tclc -n "__fish_tclc_using_subcommand info" -l pace -d 'Pause after each record, for an adapter that ignores XOFF' -r
complete -c tclc -n "__fish_tclc_using_subcommand info" -l baud -d 'The speed of a serial line, also of one behind a device server [default: 9600]' -r
complete -c tclc -n "__fish_tclc_using_subcommand info" -l frame -d 'Its data bits, parity and stop bits [default: 8N1]' -r
complete -c tclc -n "__fish_tclc_using_subcommand info" -l flow -d 'Its flow control: xonxoff, rtscts or none [default: xonxoff]' -r
complete -c tclc -n "__fish_tclc_using_subcommand info" -l password-file -d 'Read the admin password from this file [default: TCLC_PASSWORD, or a prompt]' -r -F
complete -c tclc -n "__fish_tclc_using_subcommand info" -l key-file -d 'Encrypt with the 32 hex digits in this file [default: TCLC_KEY]' -r -F
complete -c tclc -n "__fish_tclc_using_subcommand info" -l passphrase-file -d 'Encrypt with the passphrase in this file [default: TCLC_PASSPHRASE]' -r -F
complete -c tclc -n "__fish_tclc_using_subcommand info" -l iv -d 'The initial vector of the encrypted link [default: all zeros]' -r
complete -c tclc -n "__fish_tclc_using_subcommand info" -l trace -d 'Log the wire to this file, or with - to standard error' -r -F
complete -c tclc -n "__fish_tclc_using_subcommand info" -s j -l jobs -d 'How many terminals to serve at once' -r
complete -c tclc -n "__fish_tclc_using_subcommand info" -l count -d 'How many terminals to wait for at each listen://' -r
complete -c tclc -n "__fish_tclc_using_subcommand info" -l trial -d 'Serve the first terminal alone, and the others only if that succeeds'
complete -c tclc -n "__fish_tclc_using_subcommand info" -s h -l help -d 'Print help'
complete -c tclc -n "__fish_tclc_using_subcommand drain" -l project -d 'The folder of the project\'s tclc.toml [default: the nearest one]' -r -F
complete -c tclc -n "__fish_tclc_using_subcommand drain" -l format -d 'How to print the result' -r -f -a "human\t''
json\t''"
complete -c tclc -n "__fish_tclc_using_subcommand drain" -l to -d 'tcp://HOST[:PORT], telnet://HOST:PORT, serial:PORT, COM3, listen://ADDR:PORT, sim, or a terminal or group from tclc.toml; may be repeated' -r
complete -c tclc -n "__fish_tclc_using_subcommand drain" -l timeout -d 'The longest that any one wait may take [default: 10]' -r
complete -c tclc -n "__fish_tclc_using_subcommand drain" -l retries -d 'How often to start again after a fault of the line' -r
complete -c tclc -n "__fish_tclc_using_subcommand drain" -l pace -d 'Pause after each record, for an adapter that ignores XOFF' -r
complete -c tclc -n "__fish_tclc_using_subcommand drain" -l baud -d 'The speed of a serial line, also of one behind a device server [default: 9600]' -r
complete -c tclc -n "__fish_tclc_using_subcommand drain" -l frame -d 'Its data bits, parity and stop bits [default: 8N1]' -r
complete -c tclc -n "__fish_tclc_using_subcommand drain" -l flow -d 'Its flow control: xonxoff, rtscts or none [default: xonxoff]' -r
complete -c tclc -n "__fish_tclc_using_subcommand drain" -l password-file -d 'Read the admin password from this file [default: TCLC_PASSWORD, or a prompt]' -r -F
complete -c tclc -n "__fish_tclc_using_subcommand drain" -l key-file -d 'Encrypt with the 32 hex digits in this file [default: TCLC_KEY]' -r -F
complete -c tclc -n "__fish_tclc_using_subcommand drain" -l passphrase-file -d 'Encrypt with the passphrase in this file [default: TCLC_PASSPHRASE]' -r -F
complete -c tclc -n "__fish_tclc_using_subcommand drain" -l iv -d 'The initial vector of the encrypted link [default: all zeros]' -r
complete -c tclc -n "__fish_tclc_using_subcommand drain" -l trace -d 'Log the wire to this file, or with - to standard error' -r -F
complete -c tclc -n "__fish_tclc_using_subcommand drain" -s j -l jobs -d 'How many terminals to serve at once' -r
complete -c tclc -n "__fish_tclc_using_subcommand drain" -l count -d 'How many terminals to wait for at each listen://' -r
complete -c tclc -n "__fish_tclc_using_subcommand drain" -l follow -d 'Stay connected, and come back after any outage, until a signal comes'
complete -c tclc -n "__fish_tclc_using_subcommand drain" -l set-clock -d 'Set each terminal\'s date and time from this machine\'s; under --follow, every hour'
complete -c tclc -n "__fish_tclc_using_subcommand drain" -l trial -d 'Serve the first terminal alone, and the others only if that succeeds'
complete -c tclc -n "__fish_tclc_using_subcommand drain" -s h -l help -d 'Print help'
complete -c tclc -n "__fish_tclc_using_subcommand bookings" -s o -l output -d 'Where to write' -r -F
complete -c tclc -n "__fish_tclc_using_subcommand bookings" -l format -d 'How to write the rows [default: json for a file that is named so, else csv]' -r -f -a "csv\t'With commas, in UTF-8'
excel\t'CSV that a German Excel opens: semicolons, and a byte-order mark'
json\t'A list with an object for each row'"
complete -c tclc -n "__fish_tclc_using_subcommand bookings" -l project -d 'The folder of the project\'s tclc.toml [default: the nearest one]' -r -F
complete -c tclc -n "__fish_tclc_using_subcommand bookings" -s I -d 'Look for included files in this folder too' -r -F
complete -c tclc -n "__fish_tclc_using_subcommand bookings" -s D -d 'Set a constant, to a number, \'text\' or "HEX"' -r
complete -c tclc -n "__fish_tclc_using_subcommand bookings" -l encoding -d 'How to read files that are not Unicode: windows-1252, cp437, cp850 or raw' -r
complete -c tclc -n "__fish_tclc_using_subcommand bookings" -l allow -d 'Say nothing about this rule' -r
complete -c tclc -n "__fish_tclc_using_subcommand bookings" -l warn -d 'Only warn of this rule, whatever tclc.toml says' -r
complete -c tclc -n "__fish_tclc_using_subcommand bookings" -l deny -d 'Fail on this rule, or with `warnings` on all' -r
complete -c tclc -n "__fish_tclc_using_subcommand bookings" -l model -d 'The model, such as 3100, 5600 or acm40 [default: 5500]' -r
complete -c tclc -n "__fish_tclc_using_subcommand bookings" -l tcl-version -d 'The version of its TCL [default: 6.70]' -r
complete -c tclc -n "__fish_tclc_using_subcommand bookings" -l charset -d 'The character set, such as iso646-de or iso8859-15' -r
complete -c tclc -n "__fish_tclc_using_subcommand bookings" -l labels -d 'The size of the label table [default: 1024]' -r
complete -c tclc -n "__fish_tclc_using_subcommand bookings" -l memory -d 'The size of the battery-backed memory [default: 1024k]' -r
complete -c tclc -n "__fish_tclc_using_subcommand bookings" -l tf -d 'The size of TF [default: 48k]' -r
complete -c tclc -n "__fish_tclc_using_subcommand bookings" -l bookings -d 'The size of the booking buffer $4 [default: 48k]' -r
complete -c tclc -n "__fish_tclc_using_subcommand bookings" -l line-bits -d 'The data bits of the host line: 7 or 8 [default: 8]' -r
complete -c tclc -n "__fish_tclc_using_subcommand bookings" -l optimize -d 'Make a record file smaller, as symbolic source always is'
complete -c tclc -n "__fish_tclc_using_subcommand bookings" -l no-optimize -d 'Keep a record file\'s own bytes, whatever tclc.toml says'
complete -c tclc -n "__fish_tclc_using_subcommand bookings" -s h -l help -d 'Print help (see more with \'--help\')'
complete -c tclc -n "__fish_tclc_using_subcommand table; and not __fish_seen_subcommand_from put get diff help" -s h -l help -d 'Print help'
complete -c tclc -n "__fish_tclc_using_subcommand table; and not __fish_seen_subcommand_from put get diff help" -f -a "put" -d 'Make a table equal to a CSV, XLSX or JSON file'
complete -c tclc -n "__fish_tclc_using_subcommand table; and not __fish_seen_subcommand_from put get diff help" -f -a "get" -d 'Write a table as CSV or JSON'
complete -c tclc -n "__fish_tclc_using_subcommand table; and not __fish_seen_subcommand_from put get diff help" -f -a "diff" -d 'Show the rows that differ from a file, and then exit with 1'
complete -c tclc -n "__fish_tclc_using_subcommand table; and not __fish_seen_subcommand_from put get diff help" -f -a "help" -d 'Print this message or the help of the given subcommand(s)'
complete -c tclc -n "__fish_tclc_using_subcommand table; and __fish_seen_subcommand_from put" -l format -d 'How to print the result' -r -f -a "human\t''
json\t''"
complete -c tclc -n "__fish_tclc_using_subcommand table; and __fish_seen_subcommand_from put" -l to -d 'tcp://HOST[:PORT], telnet://HOST:PORT, serial:PORT, COM3, listen://ADDR:PORT, sim, or a terminal or group from tclc.toml; may be repeated' -r
complete -c tclc -n "__fish_tclc_using_subcommand table; and __fish_seen_subcommand_from put" -l timeout -d 'The longest that any one wait may take [default: 10]' -r
complete -c tclc -n "__fish_tclc_using_subcommand table; and __fish_seen_subcommand_from put" -l retries -d 'How often to start again after a fault of the line' -r
complete -c tclc -n "__fish_tclc_using_subcommand table; and __fish_seen_subcommand_from put" -l pace -d 'Pause after each record, for an adapter that ignores XOFF' -r
complete -c tclc -n "__fish_tclc_using_subcommand table; and __fish_seen_subcommand_from put" -l baud -d 'The speed of a serial line, also of one behind a device server [default: 9600]' -r
complete -c tclc -n "__fish_tclc_using_subcommand table; and __fish_seen_subcommand_from put" -l frame -d 'Its data bits, parity and stop bits [default: 8N1]' -r
complete -c tclc -n "__fish_tclc_using_subcommand table; and __fish_seen_subcommand_from put" -l flow -d 'Its flow control: xonxoff, rtscts or none [default: xonxoff]' -r
complete -c tclc -n "__fish_tclc_using_subcommand table; and __fish_seen_subcommand_from put" -l password-file -d 'Read the admin password from this file [default: TCLC_PASSWORD, or a prompt]' -r -F
complete -c tclc -n "__fish_tclc_using_subcommand table; and __fish_seen_subcommand_from put" -l key-file -d 'Encrypt with the 32 hex digits in this file [default: TCLC_KEY]' -r -F
complete -c tclc -n "__fish_tclc_using_subcommand table; and __fish_seen_subcommand_from put" -l passphrase-file -d 'Encrypt with the passphrase in this file [default: TCLC_PASSPHRASE]' -r -F
complete -c tclc -n "__fish_tclc_using_subcommand table; and __fish_seen_subcommand_from put" -l iv -d 'The initial vector of the encrypted link [default: all zeros]' -r
complete -c tclc -n "__fish_tclc_using_subcommand table; and __fish_seen_subcommand_from put" -l trace -d 'Log the wire to this file, or with - to standard error' -r -F
complete -c tclc -n "__fish_tclc_using_subcommand table; and __fish_seen_subcommand_from put" -s j -l jobs -d 'How many terminals to serve at once' -r
complete -c tclc -n "__fish_tclc_using_subcommand table; and __fish_seen_subcommand_from put" -l count -d 'How many terminals to wait for at each listen://' -r
complete -c tclc -n "__fish_tclc_using_subcommand table; and __fish_seen_subcommand_from put" -l project -d 'The folder of the project\'s tclc.toml [default: the nearest one]' -r -F
complete -c tclc -n "__fish_tclc_using_subcommand table; and __fish_seen_subcommand_from put" -s I -d 'Look for included files in this folder too' -r -F
complete -c tclc -n "__fish_tclc_using_subcommand table; and __fish_seen_subcommand_from put" -s D -d 'Set a constant, to a number, \'text\' or "HEX"' -r
complete -c tclc -n "__fish_tclc_using_subcommand table; and __fish_seen_subcommand_from put" -l encoding -d 'How to read files that are not Unicode: windows-1252, cp437, cp850 or raw' -r
complete -c tclc -n "__fish_tclc_using_subcommand table; and __fish_seen_subcommand_from put" -l allow -d 'Say nothing about this rule' -r
complete -c tclc -n "__fish_tclc_using_subcommand table; and __fish_seen_subcommand_from put" -l warn -d 'Only warn of this rule, whatever tclc.toml says' -r
complete -c tclc -n "__fish_tclc_using_subcommand table; and __fish_seen_subcommand_from put" -l deny -d 'Fail on this rule, or with `warnings` on all' -r
complete -c tclc -n "__fish_tclc_using_subcommand table; and __fish_seen_subcommand_from put" -l model -d 'The model, such as 3100, 5600 or acm40 [default: 5500]' -r
complete -c tclc -n "__fish_tclc_using_subcommand table; and __fish_seen_subcommand_from put" -l tcl-version -d 'The version of its TCL [default: 6.70]' -r
complete -c tclc -n "__fish_tclc_using_subcommand table; and __fish_seen_subcommand_from put" -l charset -d 'The character set, such as iso646-de or iso8859-15' -r
complete -c tclc -n "__fish_tclc_using_subcommand table; and __fish_seen_subcommand_from put" -l labels -d 'The size of the label table [default: 1024]' -r
complete -c tclc -n "__fish_tclc_using_subcommand table; and __fish_seen_subcommand_from put" -l memory -d 'The size of the battery-backed memory [default: 1024k]' -r
complete -c tclc -n "__fish_tclc_using_subcommand table; and __fish_seen_subcommand_from put" -l tf -d 'The size of TF [default: 48k]' -r
complete -c tclc -n "__fish_tclc_using_subcommand table; and __fish_seen_subcommand_from put" -l bookings -d 'The size of the booking buffer $4 [default: 48k]' -r
complete -c tclc -n "__fish_tclc_using_subcommand table; and __fish_seen_subcommand_from put" -l line-bits -d 'The data bits of the host line: 7 or 8 [default: 8]' -r
complete -c tclc -n "__fish_tclc_using_subcommand table; and __fish_seen_subcommand_from put" -l force -d 'Allow a file without rows, which empties the table'
complete -c tclc -n "__fish_tclc_using_subcommand table; and __fish_seen_subcommand_from put" -l dry-run -d 'Show the rows that differ, and change nothing'
complete -c tclc -n "__fish_tclc_using_subcommand table; and __fish_seen_subcommand_from put" -l trust-layout -d 'Take a terminal that cannot tell its build, as after another loader, to run this program'
complete -c tclc -n "__fish_tclc_using_subcommand table; and __fish_seen_subcommand_from put" -l trial -d 'Serve the first terminal alone, and the others only if that succeeds'
complete -c tclc -n "__fish_tclc_using_subcommand table; and __fish_seen_subcommand_from put" -l optimize -d 'Make a record file smaller, as symbolic source always is'
complete -c tclc -n "__fish_tclc_using_subcommand table; and __fish_seen_subcommand_from put" -l no-optimize -d 'Keep a record file\'s own bytes, whatever tclc.toml says'
complete -c tclc -n "__fish_tclc_using_subcommand table; and __fish_seen_subcommand_from put" -s h -l help -d 'Print help'
complete -c tclc -n "__fish_tclc_using_subcommand table; and __fish_seen_subcommand_from get" -s o -l output -d 'Where to write' -r -F
complete -c tclc -n "__fish_tclc_using_subcommand table; and __fish_seen_subcommand_from get" -l format -d 'How to write the rows [default: json for a file that is named so, else csv]' -r -f -a "csv\t'With commas, in UTF-8'
excel\t'CSV that a German Excel opens: semicolons, and a byte-order mark'
json\t'A list with an object for each row'"
complete -c tclc -n "__fish_tclc_using_subcommand table; and __fish_seen_subcommand_from get" -l to -d 'tcp://HOST[:PORT], telnet://HOST:PORT, serial:PORT, COM3, listen://ADDR:PORT, sim, or a terminal or group from tclc.toml; may be repeated' -r
complete -c tclc -n "__fish_tclc_using_subcommand table; and __fish_seen_subcommand_from get" -l timeout -d 'The longest that any one wait may take [default: 10]' -r
complete -c tclc -n "__fish_tclc_using_subcommand table; and __fish_seen_subcommand_from get" -l retries -d 'How often to start again after a fault of the line' -r
complete -c tclc -n "__fish_tclc_using_subcommand table; and __fish_seen_subcommand_from get" -l pace -d 'Pause after each record, for an adapter that ignores XOFF' -r
complete -c tclc -n "__fish_tclc_using_subcommand table; and __fish_seen_subcommand_from get" -l baud -d 'The speed of a serial line, also of one behind a device server [default: 9600]' -r
complete -c tclc -n "__fish_tclc_using_subcommand table; and __fish_seen_subcommand_from get" -l frame -d 'Its data bits, parity and stop bits [default: 8N1]' -r
complete -c tclc -n "__fish_tclc_using_subcommand table; and __fish_seen_subcommand_from get" -l flow -d 'Its flow control: xonxoff, rtscts or none [default: xonxoff]' -r
complete -c tclc -n "__fish_tclc_using_subcommand table; and __fish_seen_subcommand_from get" -l password-file -d 'Read the admin password from this file [default: TCLC_PASSWORD, or a prompt]' -r -F
complete -c tclc -n "__fish_tclc_using_subcommand table; and __fish_seen_subcommand_from get" -l key-file -d 'Encrypt with the 32 hex digits in this file [default: TCLC_KEY]' -r -F
complete -c tclc -n "__fish_tclc_using_subcommand table; and __fish_seen_subcommand_from get" -l passphrase-file -d 'Encrypt with the passphrase in this file [default: TCLC_PASSPHRASE]' -r -F
complete -c tclc -n "__fish_tclc_using_subcommand table; and __fish_seen_subcommand_from get" -l iv -d 'The initial vector of the encrypted link [default: all zeros]' -r
complete -c tclc -n "__fish_tclc_using_subcommand table; and __fish_seen_subcommand_from get" -l trace -d 'Log the wire to this file, or with - to standard error' -r -F
complete -c tclc -n "__fish_tclc_using_subcommand table; and __fish_seen_subcommand_from get" -s j -l jobs -d 'How many terminals to serve at once' -r
complete -c tclc -n "__fish_tclc_using_subcommand table; and __fish_seen_subcommand_from get" -l count -d 'How many terminals to wait for at each listen://' -r
complete -c tclc -n "__fish_tclc_using_subcommand table; and __fish_seen_subcommand_from get" -l project -d 'The folder of the project\'s tclc.toml [default: the nearest one]' -r -F
complete -c tclc -n "__fish_tclc_using_subcommand table; and __fish_seen_subcommand_from get" -s I -d 'Look for included files in this folder too' -r -F
complete -c tclc -n "__fish_tclc_using_subcommand table; and __fish_seen_subcommand_from get" -s D -d 'Set a constant, to a number, \'text\' or "HEX"' -r
complete -c tclc -n "__fish_tclc_using_subcommand table; and __fish_seen_subcommand_from get" -l encoding -d 'How to read files that are not Unicode: windows-1252, cp437, cp850 or raw' -r
complete -c tclc -n "__fish_tclc_using_subcommand table; and __fish_seen_subcommand_from get" -l allow -d 'Say nothing about this rule' -r
complete -c tclc -n "__fish_tclc_using_subcommand table; and __fish_seen_subcommand_from get" -l warn -d 'Only warn of this rule, whatever tclc.toml says' -r
complete -c tclc -n "__fish_tclc_using_subcommand table; and __fish_seen_subcommand_from get" -l deny -d 'Fail on this rule, or with `warnings` on all' -r
complete -c tclc -n "__fish_tclc_using_subcommand table; and __fish_seen_subcommand_from get" -l model -d 'The model, such as 3100, 5600 or acm40 [default: 5500]' -r
complete -c tclc -n "__fish_tclc_using_subcommand table; and __fish_seen_subcommand_from get" -l tcl-version -d 'The version of its TCL [default: 6.70]' -r
complete -c tclc -n "__fish_tclc_using_subcommand table; and __fish_seen_subcommand_from get" -l charset -d 'The character set, such as iso646-de or iso8859-15' -r
complete -c tclc -n "__fish_tclc_using_subcommand table; and __fish_seen_subcommand_from get" -l labels -d 'The size of the label table [default: 1024]' -r
complete -c tclc -n "__fish_tclc_using_subcommand table; and __fish_seen_subcommand_from get" -l memory -d 'The size of the battery-backed memory [default: 1024k]' -r
complete -c tclc -n "__fish_tclc_using_subcommand table; and __fish_seen_subcommand_from get" -l tf -d 'The size of TF [default: 48k]' -r
complete -c tclc -n "__fish_tclc_using_subcommand table; and __fish_seen_subcommand_from get" -l bookings -d 'The size of the booking buffer $4 [default: 48k]' -r
complete -c tclc -n "__fish_tclc_using_subcommand table; and __fish_seen_subcommand_from get" -l line-bits -d 'The data bits of the host line: 7 or 8 [default: 8]' -r
complete -c tclc -n "__fish_tclc_using_subcommand table; and __fish_seen_subcommand_from get" -l trust-layout -d 'Take a terminal that cannot tell its build, as after another loader, to run this program'
complete -c tclc -n "__fish_tclc_using_subcommand table; and __fish_seen_subcommand_from get" -l trial -d 'Serve the first terminal alone, and the others only if that succeeds'
complete -c tclc -n "__fish_tclc_using_subcommand table; and __fish_seen_subcommand_from get" -l optimize -d 'Make a record file smaller, as symbolic source always is'
complete -c tclc -n "__fish_tclc_using_subcommand table; and __fish_seen_subcommand_from get" -l no-optimize -d 'Keep a record file\'s own bytes, whatever tclc.toml says'
complete -c tclc -n "__fish_tclc_using_subcommand table; and __fish_seen_subcommand_from get" -s h -l help -d 'Print help (see more with \'--help\')'
complete -c tclc -n "__fish_tclc_using_subcommand table; and __fish_seen_subcommand_from diff" -l format -d 'How to print the result' -r -f -a "human\t''
json\t''"
complete -c tclc -n "__fish_tclc_using_subcommand table; and __fish_seen_subcommand_from diff" -l to -d 'tcp://HOST[:PORT], telnet://HOST:PORT, serial:PORT, COM3, listen://ADDR:PORT, sim, or a terminal or group from tclc.toml; may be repeated' -r
complete -c tclc -n "__fish_tclc_using_subcommand table; and __fish_seen_subcommand_from diff" -l timeout -d 'The longest that any one wait may take [default: 10]' -r
complete -c tclc -n "__fish_tclc_using_subcommand table; and __fish_seen_subcommand_from diff" -l retries -d 'How often to start again after a fault of the line' -r
complete -c tclc -n "__fish_tclc_using_subcommand table; and __fish_seen_subcommand_from diff" -l pace -d 'Pause after each record, for an adapter that ignores XOFF' -r
complete -c tclc -n "__fish_tclc_using_subcommand table; and __fish_seen_subcommand_from diff" -l baud -d 'The speed of a serial line, also of one behind a device server [default: 9600]' -r
complete -c tclc -n "__fish_tclc_using_subcommand table; and __fish_seen_subcommand_from diff" -l frame -d 'Its data bits, parity and stop bits [default: 8N1]' -r
complete -c tclc -n "__fish_tclc_using_subcommand table; and __fish_seen_subcommand_from diff" -l flow -d 'Its flow control: xonxoff, rtscts or none [default: xonxoff]' -r
complete -c tclc -n "__fish_tclc_using_subcommand table; and __fish_seen_subcommand_from diff" -l password-file -d 'Read the admin password from this file [default: TCLC_PASSWORD, or a prompt]' -r -F
complete -c tclc -n "__fish_tclc_using_subcommand table; and __fish_seen_subcommand_from diff" -l key-file -d 'Encrypt with the 32 hex digits in this file [default: TCLC_KEY]' -r -F
complete -c tclc -n "__fish_tclc_using_subcommand table; and __fish_seen_subcommand_from diff" -l passphrase-file -d 'Encrypt with the passphrase in this file [default: TCLC_PASSPHRASE]' -r -F
complete -c tclc -n "__fish_tclc_using_subcommand table; and __fish_seen_subcommand_from diff" -l iv -d 'The initial vector of the encrypted link [default: all zeros]' -r
complete -c tclc -n "__fish_tclc_using_subcommand table; and __fish_seen_subcommand_from diff" -l trace -d 'Log the wire to this file, or with - to standard error' -r -F
complete -c tclc -n "__fish_tclc_using_subcommand table; and __fish_seen_subcommand_from diff" -s j -l jobs -d 'How many terminals to serve at once' -r
complete -c tclc -n "__fish_tclc_using_subcommand table; and __fish_seen_subcommand_from diff" -l count -d 'How many terminals to wait for at each listen://' -r
complete -c tclc -n "__fish_tclc_using_subcommand table; and __fish_seen_subcommand_from diff" -l project -d 'The folder of the project\'s tclc.toml [default: the nearest one]' -r -F
complete -c tclc -n "__fish_tclc_using_subcommand table; and __fish_seen_subcommand_from diff" -s I -d 'Look for included files in this folder too' -r -F
complete -c tclc -n "__fish_tclc_using_subcommand table; and __fish_seen_subcommand_from diff" -s D -d 'Set a constant, to a number, \'text\' or "HEX"' -r
complete -c tclc -n "__fish_tclc_using_subcommand table; and __fish_seen_subcommand_from diff" -l encoding -d 'How to read files that are not Unicode: windows-1252, cp437, cp850 or raw' -r
complete -c tclc -n "__fish_tclc_using_subcommand table; and __fish_seen_subcommand_from diff" -l allow -d 'Say nothing about this rule' -r
complete -c tclc -n "__fish_tclc_using_subcommand table; and __fish_seen_subcommand_from diff" -l warn -d 'Only warn of this rule, whatever tclc.toml says' -r
complete -c tclc -n "__fish_tclc_using_subcommand table; and __fish_seen_subcommand_from diff" -l deny -d 'Fail on this rule, or with `warnings` on all' -r
complete -c tclc -n "__fish_tclc_using_subcommand table; and __fish_seen_subcommand_from diff" -l model -d 'The model, such as 3100, 5600 or acm40 [default: 5500]' -r
complete -c tclc -n "__fish_tclc_using_subcommand table; and __fish_seen_subcommand_from diff" -l tcl-version -d 'The version of its TCL [default: 6.70]' -r
complete -c tclc -n "__fish_tclc_using_subcommand table; and __fish_seen_subcommand_from diff" -l charset -d 'The character set, such as iso646-de or iso8859-15' -r
complete -c tclc -n "__fish_tclc_using_subcommand table; and __fish_seen_subcommand_from diff" -l labels -d 'The size of the label table [default: 1024]' -r
complete -c tclc -n "__fish_tclc_using_subcommand table; and __fish_seen_subcommand_from diff" -l memory -d 'The size of the battery-backed memory [default: 1024k]' -r
complete -c tclc -n "__fish_tclc_using_subcommand table; and __fish_seen_subcommand_from diff" -l tf -d 'The size of TF [default: 48k]' -r
complete -c tclc -n "__fish_tclc_using_subcommand table; and __fish_seen_subcommand_from diff" -l bookings -d 'The size of the booking buffer $4 [default: 48k]' -r
complete -c tclc -n "__fish_tclc_using_subcommand table; and __fish_seen_subcommand_from diff" -l line-bits -d 'The data bits of the host line: 7 or 8 [default: 8]' -r
complete -c tclc -n "__fish_tclc_using_subcommand table; and __fish_seen_subcommand_from diff" -l trust-layout -d 'Take a terminal that cannot tell its build, as after another loader, to run this program'
complete -c tclc -n "__fish_tclc_using_subcommand table; and __fish_seen_subcommand_from diff" -l trial -d 'Serve the first terminal alone, and the others only if that succeeds'
complete -c tclc -n "__fish_tclc_using_subcommand table; and __fish_seen_subcommand_from diff" -l optimize -d 'Make a record file smaller, as symbolic source always is'
complete -c tclc -n "__fish_tclc_using_subcommand table; and __fish_seen_subcommand_from diff" -l no-optimize -d 'Keep a record file\'s own bytes, whatever tclc.toml says'
complete -c tclc -n "__fish_tclc_using_subcommand table; and __fish_seen_subcommand_from diff" -s h -l help -d 'Print help'
complete -c tclc -n "__fish_tclc_using_subcommand table; and __fish_seen_subcommand_from help" -f -a "put" -d 'Make a table equal to a CSV, XLSX or JSON file'
complete -c tclc -n "__fish_tclc_using_subcommand table; and __fish_seen_subcommand_from help" -f -a "get" -d 'Write a table as CSV or JSON'
complete -c tclc -n "__fish_tclc_using_subcommand table; and __fish_seen_subcommand_from help" -f -a "diff" -d 'Show the rows that differ from a file, and then exit with 1'
complete -c tclc -n "__fish_tclc_using_subcommand table; and __fish_seen_subcommand_from help" -f -a "help" -d 'Print this message or the help of the given subcommand(s)'
complete -c tclc -n "__fish_tclc_using_subcommand verify" -l format -d 'How to print the result' -r -f -a "human\t''
json\t''"
complete -c tclc -n "__fish_tclc_using_subcommand verify" -l to -d 'tcp://HOST[:PORT], telnet://HOST:PORT, serial:PORT, COM3, listen://ADDR:PORT, sim, or a terminal or group from tclc.toml; may be repeated' -r
complete -c tclc -n "__fish_tclc_using_subcommand verify" -l timeout -d 'The longest that any one wait may take [default: 10]' -r
complete -c tclc -n "__fish_tclc_using_subcommand verify" -l retries -d 'How often to start again after a fault of the line' -r
complete -c tclc -n "__fish_tclc_using_subcommand verify" -l pace -d 'Pause after each record, for an adapter that ignores XOFF' -r
complete -c tclc -n "__fish_tclc_using_subcommand verify" -l baud -d 'The speed of a serial line, also of one behind a device server [default: 9600]' -r
complete -c tclc -n "__fish_tclc_using_subcommand verify" -l frame -d 'Its data bits, parity and stop bits [default: 8N1]' -r
complete -c tclc -n "__fish_tclc_using_subcommand verify" -l flow -d 'Its flow control: xonxoff, rtscts or none [default: xonxoff]' -r
complete -c tclc -n "__fish_tclc_using_subcommand verify" -l password-file -d 'Read the admin password from this file [default: TCLC_PASSWORD, or a prompt]' -r -F
complete -c tclc -n "__fish_tclc_using_subcommand verify" -l key-file -d 'Encrypt with the 32 hex digits in this file [default: TCLC_KEY]' -r -F
complete -c tclc -n "__fish_tclc_using_subcommand verify" -l passphrase-file -d 'Encrypt with the passphrase in this file [default: TCLC_PASSPHRASE]' -r -F
complete -c tclc -n "__fish_tclc_using_subcommand verify" -l iv -d 'The initial vector of the encrypted link [default: all zeros]' -r
complete -c tclc -n "__fish_tclc_using_subcommand verify" -l trace -d 'Log the wire to this file, or with - to standard error' -r -F
complete -c tclc -n "__fish_tclc_using_subcommand verify" -s j -l jobs -d 'How many terminals to serve at once' -r
complete -c tclc -n "__fish_tclc_using_subcommand verify" -l count -d 'How many terminals to wait for at each listen://' -r
complete -c tclc -n "__fish_tclc_using_subcommand verify" -l project -d 'The folder of the project\'s tclc.toml [default: the nearest one]' -r -F
complete -c tclc -n "__fish_tclc_using_subcommand verify" -s I -d 'Look for included files in this folder too' -r -F
complete -c tclc -n "__fish_tclc_using_subcommand verify" -s D -d 'Set a constant, to a number, \'text\' or "HEX"' -r
complete -c tclc -n "__fish_tclc_using_subcommand verify" -l encoding -d 'How to read files that are not Unicode: windows-1252, cp437, cp850 or raw' -r
complete -c tclc -n "__fish_tclc_using_subcommand verify" -l allow -d 'Say nothing about this rule' -r
complete -c tclc -n "__fish_tclc_using_subcommand verify" -l warn -d 'Only warn of this rule, whatever tclc.toml says' -r
complete -c tclc -n "__fish_tclc_using_subcommand verify" -l deny -d 'Fail on this rule, or with `warnings` on all' -r
complete -c tclc -n "__fish_tclc_using_subcommand verify" -l model -d 'The model, such as 3100, 5600 or acm40 [default: 5500]' -r
complete -c tclc -n "__fish_tclc_using_subcommand verify" -l tcl-version -d 'The version of its TCL [default: 6.70]' -r
complete -c tclc -n "__fish_tclc_using_subcommand verify" -l charset -d 'The character set, such as iso646-de or iso8859-15' -r
complete -c tclc -n "__fish_tclc_using_subcommand verify" -l labels -d 'The size of the label table [default: 1024]' -r
complete -c tclc -n "__fish_tclc_using_subcommand verify" -l memory -d 'The size of the battery-backed memory [default: 1024k]' -r
complete -c tclc -n "__fish_tclc_using_subcommand verify" -l tf -d 'The size of TF [default: 48k]' -r
complete -c tclc -n "__fish_tclc_using_subcommand verify" -l bookings -d 'The size of the booking buffer $4 [default: 48k]' -r
complete -c tclc -n "__fish_tclc_using_subcommand verify" -l line-bits -d 'The data bits of the host line: 7 or 8 [default: 8]' -r
complete -c tclc -n "__fish_tclc_using_subcommand verify" -l trial -d 'Serve the first terminal alone, and the others only if that succeeds'
complete -c tclc -n "__fish_tclc_using_subcommand verify" -l optimize -d 'Make a record file smaller, as symbolic source always is'
complete -c tclc -n "__fish_tclc_using_subcommand verify" -l no-optimize -d 'Keep a record file\'s own bytes, whatever tclc.toml says'
complete -c tclc -n "__fish_tclc_using_subcommand verify" -s h -l help -d 'Print help'
complete -c tclc -n "__fish_tclc_using_subcommand rollback" -l keep-tf -d 'Carry every variable over, and save TF in this folder [default: as the load that is undone]' -r -F
complete -c tclc -n "__fish_tclc_using_subcommand rollback" -l format -d 'How to print the result' -r -f -a "human\t''
json\t''"
complete -c tclc -n "__fish_tclc_using_subcommand rollback" -l drain -d 'First collect the bookings into this log, as JSON Lines' -r -F
complete -c tclc -n "__fish_tclc_using_subcommand rollback" -l to -d 'tcp://HOST[:PORT], telnet://HOST:PORT, serial:PORT, COM3, listen://ADDR:PORT, sim, or a terminal or group from tclc.toml; may be repeated' -r
complete -c tclc -n "__fish_tclc_using_subcommand rollback" -l timeout -d 'The longest that any one wait may take [default: 10]' -r
complete -c tclc -n "__fish_tclc_using_subcommand rollback" -l retries -d 'How often to start again after a fault of the line' -r
complete -c tclc -n "__fish_tclc_using_subcommand rollback" -l pace -d 'Pause after each record, for an adapter that ignores XOFF' -r
complete -c tclc -n "__fish_tclc_using_subcommand rollback" -l baud -d 'The speed of a serial line, also of one behind a device server [default: 9600]' -r
complete -c tclc -n "__fish_tclc_using_subcommand rollback" -l frame -d 'Its data bits, parity and stop bits [default: 8N1]' -r
complete -c tclc -n "__fish_tclc_using_subcommand rollback" -l flow -d 'Its flow control: xonxoff, rtscts or none [default: xonxoff]' -r
complete -c tclc -n "__fish_tclc_using_subcommand rollback" -l password-file -d 'Read the admin password from this file [default: TCLC_PASSWORD, or a prompt]' -r -F
complete -c tclc -n "__fish_tclc_using_subcommand rollback" -l key-file -d 'Encrypt with the 32 hex digits in this file [default: TCLC_KEY]' -r -F
complete -c tclc -n "__fish_tclc_using_subcommand rollback" -l passphrase-file -d 'Encrypt with the passphrase in this file [default: TCLC_PASSPHRASE]' -r -F
complete -c tclc -n "__fish_tclc_using_subcommand rollback" -l iv -d 'The initial vector of the encrypted link [default: all zeros]' -r
complete -c tclc -n "__fish_tclc_using_subcommand rollback" -l trace -d 'Log the wire to this file, or with - to standard error' -r -F
complete -c tclc -n "__fish_tclc_using_subcommand rollback" -s j -l jobs -d 'How many terminals to serve at once' -r
complete -c tclc -n "__fish_tclc_using_subcommand rollback" -l count -d 'How many terminals to wait for at each listen://' -r
complete -c tclc -n "__fish_tclc_using_subcommand rollback" -l project -d 'The folder of the project\'s tclc.toml [default: the nearest one]' -r -F
complete -c tclc -n "__fish_tclc_using_subcommand rollback" -s I -d 'Look for included files in this folder too' -r -F
complete -c tclc -n "__fish_tclc_using_subcommand rollback" -s D -d 'Set a constant, to a number, \'text\' or "HEX"' -r
complete -c tclc -n "__fish_tclc_using_subcommand rollback" -l encoding -d 'How to read files that are not Unicode: windows-1252, cp437, cp850 or raw' -r
complete -c tclc -n "__fish_tclc_using_subcommand rollback" -l allow -d 'Say nothing about this rule' -r
complete -c tclc -n "__fish_tclc_using_subcommand rollback" -l warn -d 'Only warn of this rule, whatever tclc.toml says' -r
complete -c tclc -n "__fish_tclc_using_subcommand rollback" -l deny -d 'Fail on this rule, or with `warnings` on all' -r
complete -c tclc -n "__fish_tclc_using_subcommand rollback" -l model -d 'The model, such as 3100, 5600 or acm40 [default: 5500]' -r
complete -c tclc -n "__fish_tclc_using_subcommand rollback" -l tcl-version -d 'The version of its TCL [default: 6.70]' -r
complete -c tclc -n "__fish_tclc_using_subcommand rollback" -l charset -d 'The character set, such as iso646-de or iso8859-15' -r
complete -c tclc -n "__fish_tclc_using_subcommand rollback" -l labels -d 'The size of the label table [default: 1024]' -r
complete -c tclc -n "__fish_tclc_using_subcommand rollback" -l memory -d 'The size of the battery-backed memory [default: 1024k]' -r
complete -c tclc -n "__fish_tclc_using_subcommand rollback" -l tf -d 'The size of TF [default: 48k]' -r
complete -c tclc -n "__fish_tclc_using_subcommand rollback" -l bookings -d 'The size of the booking buffer $4 [default: 48k]' -r
complete -c tclc -n "__fish_tclc_using_subcommand rollback" -l line-bits -d 'The data bits of the host line: 7 or 8 [default: 8]' -r
complete -c tclc -n "__fish_tclc_using_subcommand rollback" -l eeprom -d 'Allow E records, which replace the default program in the EEPROM'
complete -c tclc -n "__fish_tclc_using_subcommand rollback" -l force -d 'Allow a cold start that loses bookings, and a load that has no room for some data'
complete -c tclc -n "__fish_tclc_using_subcommand rollback" -l change-link -d 'Allow new settings for the link that this command uses'
complete -c tclc -n "__fish_tclc_using_subcommand rollback" -l set-clock -d 'Set the terminal\'s date and time from this machine\'s'
complete -c tclc -n "__fish_tclc_using_subcommand rollback" -l dry-run -d 'Show the plan, and change nothing'
complete -c tclc -n "__fish_tclc_using_subcommand rollback" -l trial -d 'Serve the first terminal alone, and the others only if that succeeds'
complete -c tclc -n "__fish_tclc_using_subcommand rollback" -l optimize -d 'Make a record file smaller, as symbolic source always is'
complete -c tclc -n "__fish_tclc_using_subcommand rollback" -l no-optimize -d 'Keep a record file\'s own bytes, whatever tclc.toml says'
complete -c tclc -n "__fish_tclc_using_subcommand rollback" -s h -l help -d 'Print help'
complete -c tclc -n "__fish_tclc_using_subcommand probe" -l drain -d 'First collect the bookings into this log, as JSON Lines' -r -F
complete -c tclc -n "__fish_tclc_using_subcommand probe" -l save-in -d 'The folder that holds the set-up and TF until they are put back' -r -F
complete -c tclc -n "__fish_tclc_using_subcommand probe" -l only -d 'Try only this assumption; may be repeated' -r
complete -c tclc -n "__fish_tclc_using_subcommand probe" -l skip -d 'Leave this assumption out; may be repeated' -r
complete -c tclc -n "__fish_tclc_using_subcommand probe" -s o -l output -d 'Write a report in TOML, which holds no password, booking or table' -r -F
complete -c tclc -n "__fish_tclc_using_subcommand probe" -l project -d 'The folder of the project\'s tclc.toml [default: the nearest one]' -r -F
complete -c tclc -n "__fish_tclc_using_subcommand probe" -l format -d 'How to print the result' -r -f -a "human\t''
json\t''"
complete -c tclc -n "__fish_tclc_using_subcommand probe" -l to -d 'tcp://HOST[:PORT], telnet://HOST:PORT, serial:PORT, COM3, listen://ADDR:PORT, sim, or a terminal or group from tclc.toml; may be repeated' -r
complete -c tclc -n "__fish_tclc_using_subcommand probe" -l timeout -d 'The longest that any one wait may take [default: 10]' -r
complete -c tclc -n "__fish_tclc_using_subcommand probe" -l retries -d 'How often to start again after a fault of the line' -r
complete -c tclc -n "__fish_tclc_using_subcommand probe" -l pace -d 'Pause after each record, for an adapter that ignores XOFF' -r
complete -c tclc -n "__fish_tclc_using_subcommand probe" -l baud -d 'The speed of a serial line, also of one behind a device server [default: 9600]' -r
complete -c tclc -n "__fish_tclc_using_subcommand probe" -l frame -d 'Its data bits, parity and stop bits [default: 8N1]' -r
complete -c tclc -n "__fish_tclc_using_subcommand probe" -l flow -d 'Its flow control: xonxoff, rtscts or none [default: xonxoff]' -r
complete -c tclc -n "__fish_tclc_using_subcommand probe" -l password-file -d 'Read the admin password from this file [default: TCLC_PASSWORD, or a prompt]' -r -F
complete -c tclc -n "__fish_tclc_using_subcommand probe" -l key-file -d 'Encrypt with the 32 hex digits in this file [default: TCLC_KEY]' -r -F
complete -c tclc -n "__fish_tclc_using_subcommand probe" -l passphrase-file -d 'Encrypt with the passphrase in this file [default: TCLC_PASSPHRASE]' -r -F
complete -c tclc -n "__fish_tclc_using_subcommand probe" -l iv -d 'The initial vector of the encrypted link [default: all zeros]' -r
complete -c tclc -n "__fish_tclc_using_subcommand probe" -l trace -d 'Log the wire to this file, or with - to standard error' -r -F
complete -c tclc -n "__fish_tclc_using_subcommand probe" -s j -l jobs -d 'How many terminals to serve at once' -r
complete -c tclc -n "__fish_tclc_using_subcommand probe" -l count -d 'How many terminals to wait for at each listen://' -r
complete -c tclc -n "__fish_tclc_using_subcommand probe" -l all -d 'Also run the trials that replace the terminal\'s program; its set-up, TF and clock are put back'
complete -c tclc -n "__fish_tclc_using_subcommand probe" -l interactive -d 'Also run the trials that need a hand or an eye'
complete -c tclc -n "__fish_tclc_using_subcommand probe" -l eeprom -d 'Also run the trial that replaces the default program in the EEPROM, for good'
complete -c tclc -n "__fish_tclc_using_subcommand probe" -s y -l yes -d 'Do not ask before replacing the program'
complete -c tclc -n "__fish_tclc_using_subcommand probe" -l trial -d 'Serve the first terminal alone, and the others only if that succeeds'
complete -c tclc -n "__fish_tclc_using_subcommand probe" -s h -l help -d 'Print help'
complete -c tclc -n "__fish_tclc_using_subcommand config; and not __fish_seen_subcommand_from get set diff list help" -s h -l help -d 'Print help'
complete -c tclc -n "__fish_tclc_using_subcommand config; and not __fish_seen_subcommand_from get set diff list help" -f -a "get" -d 'Write a backup of a terminal\'s set-up, without its passwords and keys'
complete -c tclc -n "__fish_tclc_using_subcommand config; and not __fish_seen_subcommand_from get set diff list help" -f -a "set" -d 'Write what differs, restart the terminal, and read it back'
complete -c tclc -n "__fish_tclc_using_subcommand config; and not __fish_seen_subcommand_from get set diff list help" -f -a "diff" -d 'Show what differs, and then exit with 1'
complete -c tclc -n "__fish_tclc_using_subcommand config; and not __fish_seen_subcommand_from get set diff list help" -f -a "list" -d 'List the settings, with their cells and values'
complete -c tclc -n "__fish_tclc_using_subcommand config; and not __fish_seen_subcommand_from get set diff list help" -f -a "help" -d 'Print this message or the help of the given subcommand(s)'
complete -c tclc -n "__fish_tclc_using_subcommand config; and __fish_seen_subcommand_from get" -s o -l output -d 'Where to write' -r -F
complete -c tclc -n "__fish_tclc_using_subcommand config; and __fish_seen_subcommand_from get" -l project -d 'The folder of the project\'s tclc.toml [default: the nearest one]' -r -F
complete -c tclc -n "__fish_tclc_using_subcommand config; and __fish_seen_subcommand_from get" -l format -d 'How to print the result' -r -f -a "human\t''
json\t''"
complete -c tclc -n "__fish_tclc_using_subcommand config; and __fish_seen_subcommand_from get" -l to -d 'tcp://HOST[:PORT], telnet://HOST:PORT, serial:PORT, COM3, listen://ADDR:PORT, sim, or a terminal or group from tclc.toml; may be repeated' -r
complete -c tclc -n "__fish_tclc_using_subcommand config; and __fish_seen_subcommand_from get" -l timeout -d 'The longest that any one wait may take [default: 10]' -r
complete -c tclc -n "__fish_tclc_using_subcommand config; and __fish_seen_subcommand_from get" -l retries -d 'How often to start again after a fault of the line' -r
complete -c tclc -n "__fish_tclc_using_subcommand config; and __fish_seen_subcommand_from get" -l pace -d 'Pause after each record, for an adapter that ignores XOFF' -r
complete -c tclc -n "__fish_tclc_using_subcommand config; and __fish_seen_subcommand_from get" -l baud -d 'The speed of a serial line, also of one behind a device server [default: 9600]' -r
complete -c tclc -n "__fish_tclc_using_subcommand config; and __fish_seen_subcommand_from get" -l frame -d 'Its data bits, parity and stop bits [default: 8N1]' -r
complete -c tclc -n "__fish_tclc_using_subcommand config; and __fish_seen_subcommand_from get" -l flow -d 'Its flow control: xonxoff, rtscts or none [default: xonxoff]' -r
complete -c tclc -n "__fish_tclc_using_subcommand config; and __fish_seen_subcommand_from get" -l password-file -d 'Read the admin password from this file [default: TCLC_PASSWORD, or a prompt]' -r -F
complete -c tclc -n "__fish_tclc_using_subcommand config; and __fish_seen_subcommand_from get" -l key-file -d 'Encrypt with the 32 hex digits in this file [default: TCLC_KEY]' -r -F
complete -c tclc -n "__fish_tclc_using_subcommand config; and __fish_seen_subcommand_from get" -l passphrase-file -d 'Encrypt with the passphrase in this file [default: TCLC_PASSPHRASE]' -r -F
complete -c tclc -n "__fish_tclc_using_subcommand config; and __fish_seen_subcommand_from get" -l iv -d 'The initial vector of the encrypted link [default: all zeros]' -r
complete -c tclc -n "__fish_tclc_using_subcommand config; and __fish_seen_subcommand_from get" -l trace -d 'Log the wire to this file, or with - to standard error' -r -F
complete -c tclc -n "__fish_tclc_using_subcommand config; and __fish_seen_subcommand_from get" -s j -l jobs -d 'How many terminals to serve at once' -r
complete -c tclc -n "__fish_tclc_using_subcommand config; and __fish_seen_subcommand_from get" -l count -d 'How many terminals to wait for at each listen://' -r
complete -c tclc -n "__fish_tclc_using_subcommand config; and __fish_seen_subcommand_from get" -l trial -d 'Serve the first terminal alone, and the others only if that succeeds'
complete -c tclc -n "__fish_tclc_using_subcommand config; and __fish_seen_subcommand_from get" -s h -l help -d 'Print help'
complete -c tclc -n "__fish_tclc_using_subcommand config; and __fish_seen_subcommand_from set" -l drain -d 'First collect the bookings into this log, as JSON Lines' -r -F
complete -c tclc -n "__fish_tclc_using_subcommand config; and __fish_seen_subcommand_from set" -l project -d 'The folder of the project\'s tclc.toml [default: the nearest one]' -r -F
complete -c tclc -n "__fish_tclc_using_subcommand config; and __fish_seen_subcommand_from set" -l format -d 'How to print the result' -r -f -a "human\t''
json\t''"
complete -c tclc -n "__fish_tclc_using_subcommand config; and __fish_seen_subcommand_from set" -l to -d 'tcp://HOST[:PORT], telnet://HOST:PORT, serial:PORT, COM3, listen://ADDR:PORT, sim, or a terminal or group from tclc.toml; may be repeated' -r
complete -c tclc -n "__fish_tclc_using_subcommand config; and __fish_seen_subcommand_from set" -l timeout -d 'The longest that any one wait may take [default: 10]' -r
complete -c tclc -n "__fish_tclc_using_subcommand config; and __fish_seen_subcommand_from set" -l retries -d 'How often to start again after a fault of the line' -r
complete -c tclc -n "__fish_tclc_using_subcommand config; and __fish_seen_subcommand_from set" -l pace -d 'Pause after each record, for an adapter that ignores XOFF' -r
complete -c tclc -n "__fish_tclc_using_subcommand config; and __fish_seen_subcommand_from set" -l baud -d 'The speed of a serial line, also of one behind a device server [default: 9600]' -r
complete -c tclc -n "__fish_tclc_using_subcommand config; and __fish_seen_subcommand_from set" -l frame -d 'Its data bits, parity and stop bits [default: 8N1]' -r
complete -c tclc -n "__fish_tclc_using_subcommand config; and __fish_seen_subcommand_from set" -l flow -d 'Its flow control: xonxoff, rtscts or none [default: xonxoff]' -r
complete -c tclc -n "__fish_tclc_using_subcommand config; and __fish_seen_subcommand_from set" -l password-file -d 'Read the admin password from this file [default: TCLC_PASSWORD, or a prompt]' -r -F
complete -c tclc -n "__fish_tclc_using_subcommand config; and __fish_seen_subcommand_from set" -l key-file -d 'Encrypt with the 32 hex digits in this file [default: TCLC_KEY]' -r -F
complete -c tclc -n "__fish_tclc_using_subcommand config; and __fish_seen_subcommand_from set" -l passphrase-file -d 'Encrypt with the passphrase in this file [default: TCLC_PASSPHRASE]' -r -F
complete -c tclc -n "__fish_tclc_using_subcommand config; and __fish_seen_subcommand_from set" -l iv -d 'The initial vector of the encrypted link [default: all zeros]' -r
complete -c tclc -n "__fish_tclc_using_subcommand config; and __fish_seen_subcommand_from set" -l trace -d 'Log the wire to this file, or with - to standard error' -r -F
complete -c tclc -n "__fish_tclc_using_subcommand config; and __fish_seen_subcommand_from set" -s j -l jobs -d 'How many terminals to serve at once' -r
complete -c tclc -n "__fish_tclc_using_subcommand config; and __fish_seen_subcommand_from set" -l count -d 'How many terminals to wait for at each listen://' -r
complete -c tclc -n "__fish_tclc_using_subcommand config; and __fish_seen_subcommand_from set" -l reset -d 'Restart even if nothing differs, as after a run that broke off'
complete -c tclc -n "__fish_tclc_using_subcommand config; and __fish_seen_subcommand_from set" -l force -d 'Allow a cold start that loses bookings, and a load that has no room for some data'
complete -c tclc -n "__fish_tclc_using_subcommand config; and __fish_seen_subcommand_from set" -l change-link -d 'Allow new settings for the link that this command uses'
complete -c tclc -n "__fish_tclc_using_subcommand config; and __fish_seen_subcommand_from set" -l set-clock -d 'Set the terminal\'s date and time from this machine\'s'
complete -c tclc -n "__fish_tclc_using_subcommand config; and __fish_seen_subcommand_from set" -l dry-run -d 'Show the plan, and change nothing'
complete -c tclc -n "__fish_tclc_using_subcommand config; and __fish_seen_subcommand_from set" -l trial -d 'Serve the first terminal alone, and the others only if that succeeds'
complete -c tclc -n "__fish_tclc_using_subcommand config; and __fish_seen_subcommand_from set" -s h -l help -d 'Print help'
complete -c tclc -n "__fish_tclc_using_subcommand config; and __fish_seen_subcommand_from diff" -l project -d 'The folder of the project\'s tclc.toml [default: the nearest one]' -r -F
complete -c tclc -n "__fish_tclc_using_subcommand config; and __fish_seen_subcommand_from diff" -l format -d 'How to print the result' -r -f -a "human\t''
json\t''"
complete -c tclc -n "__fish_tclc_using_subcommand config; and __fish_seen_subcommand_from diff" -l to -d 'tcp://HOST[:PORT], telnet://HOST:PORT, serial:PORT, COM3, listen://ADDR:PORT, sim, or a terminal or group from tclc.toml; may be repeated' -r
complete -c tclc -n "__fish_tclc_using_subcommand config; and __fish_seen_subcommand_from diff" -l timeout -d 'The longest that any one wait may take [default: 10]' -r
complete -c tclc -n "__fish_tclc_using_subcommand config; and __fish_seen_subcommand_from diff" -l retries -d 'How often to start again after a fault of the line' -r
complete -c tclc -n "__fish_tclc_using_subcommand config; and __fish_seen_subcommand_from diff" -l pace -d 'Pause after each record, for an adapter that ignores XOFF' -r
complete -c tclc -n "__fish_tclc_using_subcommand config; and __fish_seen_subcommand_from diff" -l baud -d 'The speed of a serial line, also of one behind a device server [default: 9600]' -r
complete -c tclc -n "__fish_tclc_using_subcommand config; and __fish_seen_subcommand_from diff" -l frame -d 'Its data bits, parity and stop bits [default: 8N1]' -r
complete -c tclc -n "__fish_tclc_using_subcommand config; and __fish_seen_subcommand_from diff" -l flow -d 'Its flow control: xonxoff, rtscts or none [default: xonxoff]' -r
complete -c tclc -n "__fish_tclc_using_subcommand config; and __fish_seen_subcommand_from diff" -l password-file -d 'Read the admin password from this file [default: TCLC_PASSWORD, or a prompt]' -r -F
complete -c tclc -n "__fish_tclc_using_subcommand config; and __fish_seen_subcommand_from diff" -l key-file -d 'Encrypt with the 32 hex digits in this file [default: TCLC_KEY]' -r -F
complete -c tclc -n "__fish_tclc_using_subcommand config; and __fish_seen_subcommand_from diff" -l passphrase-file -d 'Encrypt with the passphrase in this file [default: TCLC_PASSPHRASE]' -r -F
complete -c tclc -n "__fish_tclc_using_subcommand config; and __fish_seen_subcommand_from diff" -l iv -d 'The initial vector of the encrypted link [default: all zeros]' -r
complete -c tclc -n "__fish_tclc_using_subcommand config; and __fish_seen_subcommand_from diff" -l trace -d 'Log the wire to this file, or with - to standard error' -r -F
complete -c tclc -n "__fish_tclc_using_subcommand config; and __fish_seen_subcommand_from diff" -s j -l jobs -d 'How many terminals to serve at once' -r
complete -c tclc -n "__fish_tclc_using_subcommand config; and __fish_seen_subcommand_from diff" -l count -d 'How many terminals to wait for at each listen://' -r
complete -c tclc -n "__fish_tclc_using_subcommand config; and __fish_seen_subcommand_from diff" -l trial -d 'Serve the first terminal alone, and the others only if that succeeds'
complete -c tclc -n "__fish_tclc_using_subcommand config; and __fish_seen_subcommand_from diff" -s h -l help -d 'Print help'
complete -c tclc -n "__fish_tclc_using_subcommand config; and __fish_seen_subcommand_from list" -s h -l help -d 'Print help'
complete -c tclc -n "__fish_tclc_using_subcommand config; and __fish_seen_subcommand_from help" -f -a "get" -d 'Write a backup of a terminal\'s set-up, without its passwords and keys'
complete -c tclc -n "__fish_tclc_using_subcommand config; and __fish_seen_subcommand_from help" -f -a "set" -d 'Write what differs, restart the terminal, and read it back'
complete -c tclc -n "__fish_tclc_using_subcommand config; and __fish_seen_subcommand_from help" -f -a "diff" -d 'Show what differs, and then exit with 1'
complete -c tclc -n "__fish_tclc_using_subcommand config; and __fish_seen_subcommand_from help" -f -a "list" -d 'List the settings, with their cells and values'
complete -c tclc -n "__fish_tclc_using_subcommand config; and __fish_seen_subcommand_from help" -f -a "help" -d 'Print this message or the help of the given subcommand(s)'
complete -c tclc -n "__fish_tclc_using_subcommand monitor" -l for -d 'End after this time' -r
complete -c tclc -n "__fish_tclc_using_subcommand monitor" -l to -d 'tcp://HOST[:PORT], telnet://HOST:PORT, serial:PORT, COM3, listen://ADDR:PORT, sim, or a terminal or group from tclc.toml; may be repeated' -r
complete -c tclc -n "__fish_tclc_using_subcommand monitor" -l timeout -d 'The longest that any one wait may take [default: 10]' -r
complete -c tclc -n "__fish_tclc_using_subcommand monitor" -l retries -d 'How often to start again after a fault of the line' -r
complete -c tclc -n "__fish_tclc_using_subcommand monitor" -l pace -d 'Pause after each record, for an adapter that ignores XOFF' -r
complete -c tclc -n "__fish_tclc_using_subcommand monitor" -l baud -d 'The speed of a serial line, also of one behind a device server [default: 9600]' -r
complete -c tclc -n "__fish_tclc_using_subcommand monitor" -l frame -d 'Its data bits, parity and stop bits [default: 8N1]' -r
complete -c tclc -n "__fish_tclc_using_subcommand monitor" -l flow -d 'Its flow control: xonxoff, rtscts or none [default: xonxoff]' -r
complete -c tclc -n "__fish_tclc_using_subcommand monitor" -l password-file -d 'Read the admin password from this file [default: TCLC_PASSWORD, or a prompt]' -r -F
complete -c tclc -n "__fish_tclc_using_subcommand monitor" -l key-file -d 'Encrypt with the 32 hex digits in this file [default: TCLC_KEY]' -r -F
complete -c tclc -n "__fish_tclc_using_subcommand monitor" -l passphrase-file -d 'Encrypt with the passphrase in this file [default: TCLC_PASSPHRASE]' -r -F
complete -c tclc -n "__fish_tclc_using_subcommand monitor" -l iv -d 'The initial vector of the encrypted link [default: all zeros]' -r
complete -c tclc -n "__fish_tclc_using_subcommand monitor" -l trace -d 'Log the wire to this file, or with - to standard error' -r -F
complete -c tclc -n "__fish_tclc_using_subcommand monitor" -s j -l jobs -d 'How many terminals to serve at once' -r
complete -c tclc -n "__fish_tclc_using_subcommand monitor" -l count -d 'How many terminals to wait for at each listen://' -r
complete -c tclc -n "__fish_tclc_using_subcommand monitor" -l format -d 'How to print diagnostics' -r -f -a "human\t'The source line, with the place marked'
short\t'One line each, for editors and CI'
json\t'One array'
terminal\t'The line that the terminal would show'
sarif\t'SARIF 2.1.0, for code scanning'
github\t'Annotations for GitHub Actions'"
complete -c tclc -n "__fish_tclc_using_subcommand monitor" -l project -d 'The folder of the project\'s tclc.toml [default: the nearest one]' -r -F
complete -c tclc -n "__fish_tclc_using_subcommand monitor" -s I -d 'Look for included files in this folder too' -r -F
complete -c tclc -n "__fish_tclc_using_subcommand monitor" -s D -d 'Set a constant, to a number, \'text\' or "HEX"' -r
complete -c tclc -n "__fish_tclc_using_subcommand monitor" -l encoding -d 'How to read files that are not Unicode: windows-1252, cp437, cp850 or raw' -r
complete -c tclc -n "__fish_tclc_using_subcommand monitor" -l allow -d 'Say nothing about this rule' -r
complete -c tclc -n "__fish_tclc_using_subcommand monitor" -l warn -d 'Only warn of this rule, whatever tclc.toml says' -r
complete -c tclc -n "__fish_tclc_using_subcommand monitor" -l deny -d 'Fail on this rule, or with `warnings` on all' -r
complete -c tclc -n "__fish_tclc_using_subcommand monitor" -l model -d 'The model, such as 3100, 5600 or acm40 [default: 5500]' -r
complete -c tclc -n "__fish_tclc_using_subcommand monitor" -l tcl-version -d 'The version of its TCL [default: 6.70]' -r
complete -c tclc -n "__fish_tclc_using_subcommand monitor" -l charset -d 'The character set, such as iso646-de or iso8859-15' -r
complete -c tclc -n "__fish_tclc_using_subcommand monitor" -l labels -d 'The size of the label table [default: 1024]' -r
complete -c tclc -n "__fish_tclc_using_subcommand monitor" -l memory -d 'The size of the battery-backed memory [default: 1024k]' -r
complete -c tclc -n "__fish_tclc_using_subcommand monitor" -l tf -d 'The size of TF [default: 48k]' -r
complete -c tclc -n "__fish_tclc_using_subcommand monitor" -l bookings -d 'The size of the booking buffer $4 [default: 48k]' -r
complete -c tclc -n "__fish_tclc_using_subcommand monitor" -l line-bits -d 'The data bits of the host line: 7 or 8 [default: 8]' -r
complete -c tclc -n "__fish_tclc_using_subcommand monitor" -l errors -d 'Have the terminal send its errors meanwhile'
complete -c tclc -n "__fish_tclc_using_subcommand monitor" -l trace-labels -d 'Have the terminal send each label that it passes meanwhile'
complete -c tclc -n "__fish_tclc_using_subcommand monitor" -l force -d 'Also send records that are faulty, delete bookings, restart the terminal or write its EEPROM'
complete -c tclc -n "__fish_tclc_using_subcommand monitor" -l trial -d 'Serve the first terminal alone, and the others only if that succeeds'
complete -c tclc -n "__fish_tclc_using_subcommand monitor" -l optimize -d 'Make a record file smaller, as symbolic source always is'
complete -c tclc -n "__fish_tclc_using_subcommand monitor" -l no-optimize -d 'Keep a record file\'s own bytes, whatever tclc.toml says'
complete -c tclc -n "__fish_tclc_using_subcommand monitor" -s h -l help -d 'Print help (see more with \'--help\')'
complete -c tclc -n "__fish_tclc_using_subcommand ports" -s h -l help -d 'Print help'
complete -c tclc -n "__fish_tclc_using_subcommand sim" -l listen -d 'Serve the host interface over TCP, such as on 127.0.0.1:3001' -r
complete -c tclc -n "__fish_tclc_using_subcommand sim" -l connect -d 'Dial a host at this address, and again whenever the connection ends' -r
complete -c tclc -n "__fish_tclc_using_subcommand sim" -l count -d 'Serve this many terminals, each with its own port and serial number' -r
complete -c tclc -n "__fish_tclc_using_subcommand sim" -l record -d 'Write what is played to a new scenario file' -r -F
complete -c tclc -n "__fish_tclc_using_subcommand sim" -l state -d 'Keep the battery-backed memory in this folder' -r -F
complete -c tclc -n "__fish_tclc_using_subcommand sim" -l station -d 'Attach a station with this LBus address' -r
complete -c tclc -n "__fish_tclc_using_subcommand sim" -l iv -d 'The initial vector of the encrypted link [default: all zeros]' -r
complete -c tclc -n "__fish_tclc_using_subcommand sim" -l quirk -d 'Behave as a terminal with this quirk; docs/assumptions.md lists them' -r
complete -c tclc -n "__fish_tclc_using_subcommand sim" -l probe-report -d 'Behave as the terminal that this report of `tclc probe` describes' -r -F
complete -c tclc -n "__fish_tclc_using_subcommand sim" -l format -d 'How to print diagnostics' -r -f -a "human\t'The source line, with the place marked'
short\t'One line each, for editors and CI'
json\t'One array'
terminal\t'The line that the terminal would show'
sarif\t'SARIF 2.1.0, for code scanning'
github\t'Annotations for GitHub Actions'"
complete -c tclc -n "__fish_tclc_using_subcommand sim" -l project -d 'The folder of the project\'s tclc.toml [default: the nearest one]' -r -F
complete -c tclc -n "__fish_tclc_using_subcommand sim" -s I -d 'Look for included files in this folder too' -r -F
complete -c tclc -n "__fish_tclc_using_subcommand sim" -s D -d 'Set a constant, to a number, \'text\' or "HEX"' -r
complete -c tclc -n "__fish_tclc_using_subcommand sim" -l encoding -d 'How to read files that are not Unicode: windows-1252, cp437, cp850 or raw' -r
complete -c tclc -n "__fish_tclc_using_subcommand sim" -l allow -d 'Say nothing about this rule' -r
complete -c tclc -n "__fish_tclc_using_subcommand sim" -l warn -d 'Only warn of this rule, whatever tclc.toml says' -r
complete -c tclc -n "__fish_tclc_using_subcommand sim" -l deny -d 'Fail on this rule, or with `warnings` on all' -r
complete -c tclc -n "__fish_tclc_using_subcommand sim" -l model -d 'The model, such as 3100, 5600 or acm40 [default: 5500]' -r
complete -c tclc -n "__fish_tclc_using_subcommand sim" -l tcl-version -d 'The version of its TCL [default: 6.70]' -r
complete -c tclc -n "__fish_tclc_using_subcommand sim" -l charset -d 'The character set, such as iso646-de or iso8859-15' -r
complete -c tclc -n "__fish_tclc_using_subcommand sim" -l labels -d 'The size of the label table [default: 1024]' -r
complete -c tclc -n "__fish_tclc_using_subcommand sim" -l memory -d 'The size of the battery-backed memory [default: 1024k]' -r
complete -c tclc -n "__fish_tclc_using_subcommand sim" -l tf -d 'The size of TF [default: 48k]' -r
complete -c tclc -n "__fish_tclc_using_subcommand sim" -l bookings -d 'The size of the booking buffer $4 [default: 48k]' -r
complete -c tclc -n "__fish_tclc_using_subcommand sim" -l line-bits -d 'The data bits of the host line: 7 or 8 [default: 8]' -r
complete -c tclc -n "__fish_tclc_using_subcommand sim" -l pty -d 'Serve the host interface on a pseudo-terminal (Unix only)'
complete -c tclc -n "__fish_tclc_using_subcommand sim" -l headless -d 'Draw no screen, even in a terminal window'
complete -c tclc -n "__fish_tclc_using_subcommand sim" -l optimize -d 'Make a record file smaller, as symbolic source always is'
complete -c tclc -n "__fish_tclc_using_subcommand sim" -l no-optimize -d 'Keep a record file\'s own bytes, whatever tclc.toml says'
complete -c tclc -n "__fish_tclc_using_subcommand sim" -s h -l help -d 'Print help (see more with \'--help\')'
complete -c tclc -n "__fish_tclc_using_subcommand test" -l program -d 'The program for scenarios that name none; repeat it for each module [default: the project\'s sources]' -r -F
complete -c tclc -n "__fish_tclc_using_subcommand test" -l filter -d 'Run only the tests whose name contains this' -r
complete -c tclc -n "__fish_tclc_using_subcommand test" -l junit -d 'Write the results as JUnit XML' -r -F
complete -c tclc -n "__fish_tclc_using_subcommand test" -l lcov -d 'Write line coverage in the lcov format' -r -F
complete -c tclc -n "__fish_tclc_using_subcommand test" -l min-coverage -d 'Fail if fewer of the statements have run' -r
complete -c tclc -n "__fish_tclc_using_subcommand test" -l quirk -d 'Behave as a terminal with this quirk; docs/assumptions.md lists them' -r
complete -c tclc -n "__fish_tclc_using_subcommand test" -l probe-report -d 'Behave as the terminal that this report of `tclc probe` describes' -r -F
complete -c tclc -n "__fish_tclc_using_subcommand test" -l format -d 'How to print diagnostics' -r -f -a "human\t'The source line, with the place marked'
short\t'One line each, for editors and CI'
json\t'One array'
terminal\t'The line that the terminal would show'
sarif\t'SARIF 2.1.0, for code scanning'
github\t'Annotations for GitHub Actions'"
complete -c tclc -n "__fish_tclc_using_subcommand test" -l project -d 'The folder of the project\'s tclc.toml [default: the nearest one]' -r -F
complete -c tclc -n "__fish_tclc_using_subcommand test" -s I -d 'Look for included files in this folder too' -r -F
complete -c tclc -n "__fish_tclc_using_subcommand test" -s D -d 'Set a constant, to a number, \'text\' or "HEX"' -r
complete -c tclc -n "__fish_tclc_using_subcommand test" -l encoding -d 'How to read files that are not Unicode: windows-1252, cp437, cp850 or raw' -r
complete -c tclc -n "__fish_tclc_using_subcommand test" -l allow -d 'Say nothing about this rule' -r
complete -c tclc -n "__fish_tclc_using_subcommand test" -l warn -d 'Only warn of this rule, whatever tclc.toml says' -r
complete -c tclc -n "__fish_tclc_using_subcommand test" -l deny -d 'Fail on this rule, or with `warnings` on all' -r
complete -c tclc -n "__fish_tclc_using_subcommand test" -l model -d 'The model, such as 3100, 5600 or acm40 [default: 5500]' -r
complete -c tclc -n "__fish_tclc_using_subcommand test" -l tcl-version -d 'The version of its TCL [default: 6.70]' -r
complete -c tclc -n "__fish_tclc_using_subcommand test" -l charset -d 'The character set, such as iso646-de or iso8859-15' -r
complete -c tclc -n "__fish_tclc_using_subcommand test" -l labels -d 'The size of the label table [default: 1024]' -r
complete -c tclc -n "__fish_tclc_using_subcommand test" -l memory -d 'The size of the battery-backed memory [default: 1024k]' -r
complete -c tclc -n "__fish_tclc_using_subcommand test" -l tf -d 'The size of TF [default: 48k]' -r
complete -c tclc -n "__fish_tclc_using_subcommand test" -l bookings -d 'The size of the booking buffer $4 [default: 48k]' -r
complete -c tclc -n "__fish_tclc_using_subcommand test" -l line-bits -d 'The data bits of the host line: 7 or 8 [default: 8]' -r
complete -c tclc -n "__fish_tclc_using_subcommand test" -l accept -d 'Take the display as the new picture wherever `expect picture` finds another or none'
complete -c tclc -n "__fish_tclc_using_subcommand test" -l optimize -d 'Make a record file smaller, as symbolic source always is'
complete -c tclc -n "__fish_tclc_using_subcommand test" -l no-optimize -d 'Keep a record file\'s own bytes, whatever tclc.toml says'
complete -c tclc -n "__fish_tclc_using_subcommand test" -s h -l help -d 'Print help (see more with \'--help\')'
complete -c tclc -n "__fish_tclc_using_subcommand inspect" -s h -l help -d 'Print help'
complete -c tclc -n "__fish_tclc_using_subcommand init" -s h -l help -d 'Print help'
complete -c tclc -n "__fish_tclc_using_subcommand completions" -s h -l help -d 'Print help'
complete -c tclc -n "__fish_tclc_using_subcommand man" -s h -l help -d 'Print help'
complete -c tclc -n "__fish_tclc_using_subcommand help; and not __fish_seen_subcommand_from build lint explain fmt lsp dap xref lift flash info drain bookings table verify rollback probe config monitor ports sim test inspect init completions man help" -f -a "build" -d 'Turn sources into the records that a terminal takes, or into an image'
complete -c tclc -n "__fish_tclc_using_subcommand help; and not __fish_seen_subcommand_from build lint explain fmt lsp dap xref lift flash info drain bookings table verify rollback probe config monitor ports sim test inspect init completions man help" -f -a "lint" -d 'Report faulty statements, foreseeable run-time errors, and traps'
complete -c tclc -n "__fish_tclc_using_subcommand help; and not __fish_seen_subcommand_from build lint explain fmt lsp dap xref lift flash info drain bookings table verify rollback probe config monitor ports sim test inspect init completions man help" -f -a "explain" -d 'Explain an error number or line, a rule, a statement or a field'
complete -c tclc -n "__fish_tclc_using_subcommand help; and not __fish_seen_subcommand_from build lint explain fmt lsp dap xref lift flash info drain bookings table verify rollback probe config monitor ports sim test inspect init completions man help" -f -a "fmt" -d 'Lay out symbolic source'
complete -c tclc -n "__fish_tclc_using_subcommand help; and not __fish_seen_subcommand_from build lint explain fmt lsp dap xref lift flash info drain bookings table verify rollback probe config monitor ports sim test inspect init completions man help" -f -a "lsp" -d 'Serve an editor, on standard input and output'
complete -c tclc -n "__fish_tclc_using_subcommand help; and not __fish_seen_subcommand_from build lint explain fmt lsp dap xref lift flash info drain bookings table verify rollback probe config monitor ports sim test inspect init completions man help" -f -a "dap" -d 'Let an editor debug a program on the simulator, on standard input and output'
complete -c tclc -n "__fish_tclc_using_subcommand help; and not __fish_seen_subcommand_from build lint explain fmt lsp dap xref lift flash info drain bookings table verify rollback probe config monitor ports sim test inspect init completions man help" -f -a "xref" -d 'Show who uses each label, field and name'
complete -c tclc -n "__fish_tclc_using_subcommand help; and not __fish_seen_subcommand_from build lint explain fmt lsp dap xref lift flash info drain bookings table verify rollback probe config monitor ports sim test inspect init completions man help" -f -a "lift" -d 'Turn a record file into symbolic source'
complete -c tclc -n "__fish_tclc_using_subcommand help; and not __fish_seen_subcommand_from build lint explain fmt lsp dap xref lift flash info drain bookings table verify rollback probe config monitor ports sim test inspect init completions man help" -f -a "flash" -d 'Load a program into a terminal, and start it'
complete -c tclc -n "__fish_tclc_using_subcommand help; and not __fish_seen_subcommand_from build lint explain fmt lsp dap xref lift flash info drain bookings table verify rollback probe config monitor ports sim test inspect init completions man help" -f -a "info" -d 'Show a terminal\'s model, version, memory, battery and waiting bookings'
complete -c tclc -n "__fish_tclc_using_subcommand help; and not __fish_seen_subcommand_from build lint explain fmt lsp dap xref lift flash info drain bookings table verify rollback probe config monitor ports sim test inspect init completions man help" -f -a "drain" -d 'Collect a terminal\'s bookings into a log'
complete -c tclc -n "__fish_tclc_using_subcommand help; and not __fish_seen_subcommand_from build lint explain fmt lsp dap xref lift flash info drain bookings table verify rollback probe config monitor ports sim test inspect init completions man help" -f -a "bookings" -d 'Decode a booking log, with a column for each member'
complete -c tclc -n "__fish_tclc_using_subcommand help; and not __fish_seen_subcommand_from build lint explain fmt lsp dap xref lift flash info drain bookings table verify rollback probe config monitor ports sim test inspect init completions man help" -f -a "table" -d 'Fill a terminal\'s table from a spreadsheet, read it back, or compare the two'
complete -c tclc -n "__fish_tclc_using_subcommand help; and not __fish_seen_subcommand_from build lint explain fmt lsp dap xref lift flash info drain bookings table verify rollback probe config monitor ports sim test inspect init completions man help" -f -a "verify" -d 'Check that a terminal holds this build'
complete -c tclc -n "__fish_tclc_using_subcommand help; and not __fish_seen_subcommand_from build lint explain fmt lsp dap xref lift flash info drain bookings table verify rollback probe config monitor ports sim test inspect init completions man help" -f -a "rollback" -d 'Go back to the build before, with the tables'
complete -c tclc -n "__fish_tclc_using_subcommand help; and not __fish_seen_subcommand_from build lint explain fmt lsp dap xref lift flash info drain bookings table verify rollback probe config monitor ports sim test inspect init completions man help" -f -a "probe" -d 'Try tclc\'s assumptions on a terminal'
complete -c tclc -n "__fish_tclc_using_subcommand help; and not __fish_seen_subcommand_from build lint explain fmt lsp dap xref lift flash info drain bookings table verify rollback probe config monitor ports sim test inspect init completions man help" -f -a "config" -d 'Back up, compare or change a terminal\'s set-up'
complete -c tclc -n "__fish_tclc_using_subcommand help; and not __fish_seen_subcommand_from build lint explain fmt lsp dap xref lift flash info drain bookings table verify rollback probe config monitor ports sim test inspect init completions man help" -f -a "monitor" -d 'Show what a terminal sends, and send what is typed'
complete -c tclc -n "__fish_tclc_using_subcommand help; and not __fish_seen_subcommand_from build lint explain fmt lsp dap xref lift flash info drain bookings table verify rollback probe config monitor ports sim test inspect init completions man help" -f -a "ports" -d 'List the serial ports'
complete -c tclc -n "__fish_tclc_using_subcommand help; and not __fish_seen_subcommand_from build lint explain fmt lsp dap xref lift flash info drain bookings table verify rollback probe config monitor ports sim test inspect init completions man help" -f -a "sim" -d 'Run the simulated terminal: on screen, or for a host to connect to'
complete -c tclc -n "__fish_tclc_using_subcommand help; and not __fish_seen_subcommand_from build lint explain fmt lsp dap xref lift flash info drain bookings table verify rollback probe config monitor ports sim test inspect init completions man help" -f -a "test" -d 'Run scenarios against the simulated terminal, on a virtual clock'
complete -c tclc -n "__fish_tclc_using_subcommand help; and not __fish_seen_subcommand_from build lint explain fmt lsp dap xref lift flash info drain bookings table verify rollback probe config monitor ports sim test inspect init completions man help" -f -a "inspect" -d 'List the contents of an image, and disassemble it'
complete -c tclc -n "__fish_tclc_using_subcommand help; and not __fish_seen_subcommand_from build lint explain fmt lsp dap xref lift flash info drain bookings table verify rollback probe config monitor ports sim test inspect init completions man help" -f -a "init" -d 'Create a small working project'
complete -c tclc -n "__fish_tclc_using_subcommand help; and not __fish_seen_subcommand_from build lint explain fmt lsp dap xref lift flash info drain bookings table verify rollback probe config monitor ports sim test inspect init completions man help" -f -a "completions" -d 'Print the script that lets a shell complete tclc\'s commands and flags'
complete -c tclc -n "__fish_tclc_using_subcommand help; and not __fish_seen_subcommand_from build lint explain fmt lsp dap xref lift flash info drain bookings table verify rollback probe config monitor ports sim test inspect init completions man help" -f -a "man" -d 'Write the manual pages'
complete -c tclc -n "__fish_tclc_using_subcommand help; and not __fish_seen_subcommand_from build lint explain fmt lsp dap xref lift flash info drain bookings table verify rollback probe config monitor ports sim test inspect init completions man help" -f -a "help" -d 'Print this message or the help of the given subcommand(s)'
complete -c tclc -n "__fish_tclc_using_subcommand help; and __fish_seen_subcommand_from table" -f -a "put" -d 'Make a table equal to a CSV, XLSX or JSON file'
complete -c tclc -n "__fish_tclc_using_subcommand help; and __fish_seen_subcommand_from table" -f -a "get" -d 'Write a table as CSV or JSON'
complete -c tclc -n "__fish_tclc_using_subcommand help; and __fish_seen_subcommand_from table" -f -a "diff" -d 'Show the rows that differ from a file, and then exit with 1'
complete -c tclc -n "__fish_tclc_using_subcommand help; and __fish_seen_subcommand_from config" -f -a "get" -d 'Write a backup of a terminal\'s set-up, without its passwords and keys'
complete -c tclc -n "__fish_tclc_using_subcommand help; and __fish_seen_subcommand_from config" -f -a "set" -d 'Write what differs, restart the terminal, and read it back'
complete -c tclc -n "__fish_tclc_using_subcommand help; and __fish_seen_subcommand_from config" -f -a "diff" -d 'Show what differs, and then exit with 1'
complete -c tclc -n "__fish_tclc_using_subcommand help; and __fish_seen_subcommand_from config" -f -a "list" -d 'List the settings, with their cells and values'
