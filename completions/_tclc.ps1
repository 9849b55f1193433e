
using namespace System.Management.Automation
using namespace System.Management.Automation.Language

Register-ArgumentCompleter -Native -CommandName 'tclc' -ScriptBlock {
    param($wordToComplete, $commandAst, $cursorPosition)

    $commandElements = $commandAst.CommandElements
    $command = @(
        'tclc'
        for ($i = 1; $i -lt $commandElements.Count; $i++) {
            $element = $commandElements[$i]
            if ($element -isnot [StringConstantExpressionAst] -or
                $element.StringConstantType -ne [StringConstantType]::BareWord -or
                $element.Value.StartsWith('-') -or
                $element.Value -eq $wordToComplete) {
                break
        }
        $element.Value
    }) -join ';'

    $completions = @(switch ($command) {
        'tclc' {
            [CompletionResult]::new('-h', '-h', [CompletionResultType]::ParameterName, 'Print help')
            [CompletionResult]::new('--help', '--help', [CompletionResultType]::ParameterName, 'Print help')
            [CompletionResult]::new('-V', '-V ', [CompletionResultType]::ParameterName, 'Print version')
            [CompletionResult]::new('--version', '--version', [CompletionResultType]::ParameterName, 'Print version')
            [CompletionResult]::new('build', 'build', [CompletionResultType]::ParameterValue, 'Turn sources into the records that a terminal takes, or into an image')
            [CompletionResult]::new('lint', 'lint', [CompletionResultType]::ParameterValue, 'Report faulty statements, foreseeable run-time errors, and traps')
            [CompletionResult]::new('explain', 'explain', [CompletionResultType]::ParameterValue, 'Explain an error number or line, a rule, a statement or a field')
            [CompletionResult]::new('fmt', 'fmt', [CompletionResultType]::ParameterValue, 'Lay out symbolic source')
            [CompletionResult]::new('lsp', 'lsp', [CompletionResultType]::ParameterValue, 'Serve an editor, on standard input and output')
            [CompletionResult]::new('dap', 'dap', [CompletionResultType]::ParameterValue, 'Let an editor debug a program on the simulator, on standard input and output')
            [CompletionResult]::new('xref', 'xref', [CompletionResultType]::ParameterValue, 'Show who uses each label, field and name')
            [CompletionResult]::new('lift', 'lift', [CompletionResultType]::ParameterValue, 'Turn a record file into symbolic source')
            [CompletionResult]::new('flash', 'flash', [CompletionResultType]::ParameterValue, 'Load a program into a terminal, and start it')
            [CompletionResult]::new('info', 'info', [CompletionResultType]::ParameterValue, 'Show a terminal''s model, version, memory, battery and waiting bookings')
            [CompletionResult]::new('drain', 'drain', [CompletionResultType]::ParameterValue, 'Collect a terminal''s bookings into a log')
            [CompletionResult]::new('bookings', 'bookings', [CompletionResultType]::ParameterValue, 'Decode a booking log, with a column for each member')
            [CompletionResult]::new('table', 'table', [CompletionResultType]::ParameterValue, 'Fill a terminal''s table from a spreadsheet, read it back, or compare the two')
            [CompletionResult]::new('verify', 'verify', [CompletionResultType]::ParameterValue, 'Check that a terminal holds this build')
            [CompletionResult]::new('rollback', 'rollback', [CompletionResultType]::ParameterValue, 'Go back to the build before, with the tables')
            [CompletionResult]::new('probe', 'probe', [CompletionResultType]::ParameterValue, 'Try tclc''s assumptions on a terminal')
            [CompletionResult]::new('config', 'config', [CompletionResultType]::ParameterValue, 'Back up, compare or change a terminal''s set-up')
            [CompletionResult]::new('monitor', 'monitor', [CompletionResultType]::ParameterValue, 'Show what a terminal sends, and send what is typed')
            [CompletionResult]::new('ports', 'ports', [CompletionResultType]::ParameterValue, 'List the serial ports')
            [CompletionResult]::new('sim', 'sim', [CompletionResultType]::ParameterValue, 'Run the simulated terminal: on screen, or for a host to connect to')
            [CompletionResult]::new('test', 'test', [CompletionResultType]::ParameterValue, 'Run scenarios against the simulated terminal, on a virtual clock')
            [CompletionResult]::new('inspect', 'inspect', [CompletionResultType]::ParameterValue, 'List the contents of an image, and disassemble it')
            [CompletionResult]::new('init', 'init', [CompletionResultType]::ParameterValue, 'Create a small working project')
            [CompletionResult]::new('completions', 'completions', [CompletionResultType]::ParameterValue, 'Print the script that lets a shell complete tclc''s commands and flags')
            [CompletionResult]::new('man', 'man', [CompletionResultType]::ParameterValue, 'Write the manual pages')
            [CompletionResult]::new('help', 'help', [CompletionResultType]::ParameterValue, 'Print this message or the help of the given subcommand(s)')
            break
        }
        'tclc;build' {
            [CompletionResult]::new('-o', '-o', [CompletionResultType]::ParameterName, 'Where to write, or - for standard output [default: in the folder build]')
            [CompletionResult]::new('--output', '--output', [CompletionResultType]::ParameterName, 'Where to write, or - for standard output [default: in the folder build]')
            [CompletionResult]::new('--emit', '--emit', [CompletionResultType]::ParameterName, 'What to write [default: an image if the output ends in .tcb, otherwise records]')
            [CompletionResult]::new('--map', '--map', [CompletionResultType]::ParameterName, 'Write the totals, and the place of each label and variable')
            [CompletionResult]::new('--depfile', '--depfile', [CompletionResultType]::ParameterName, 'Write a rule for make with every file that was read')
            [CompletionResult]::new('--format', '--format', [CompletionResultType]::ParameterName, 'How to print diagnostics')
            [CompletionResult]::new('--project', '--project', [CompletionResultType]::ParameterName, 'The folder of the project''s tclc.toml [default: the nearest one]')
            [CompletionResult]::new('-I', '-I ', [CompletionResultType]::ParameterName, 'Look for included files in this folder too')
            [CompletionResult]::new('-D', '-D ', [CompletionResultType]::ParameterName, 'Set a constant, to a number, ''text'' or "HEX"')
            [CompletionResult]::new('--encoding', '--encoding', [CompletionResultType]::ParameterName, 'How to read files that are not Unicode: windows-1252, cp437, cp850 or raw')
            [CompletionResult]::new('--allow', '--allow', [CompletionResultType]::ParameterName, 'Say nothing about this rule')
            [CompletionResult]::new('--warn', '--warn', [CompletionResultType]::ParameterName, 'Only warn of this rule, whatever tclc.toml says')
            [CompletionResult]::new('--deny', '--deny', [CompletionResultType]::ParameterName, 'Fail on this rule, or with `warnings` on all')
            [CompletionResult]::new('--model', '--model', [CompletionResultType]::ParameterName, 'The model, such as 3100, 5600 or acm40 [default: 5500]')
            [CompletionResult]::new('--tcl-version', '--tcl-version', [CompletionResultType]::ParameterName, 'The version of its TCL [default: 6.70]')
            [CompletionResult]::new('--charset', '--charset', [CompletionResultType]::ParameterName, 'The character set, such as iso646-de or iso8859-15')
            [CompletionResult]::new('--labels', '--labels', [CompletionResultType]::ParameterName, 'The size of the label table [default: 1024]')
            [CompletionResult]::new('--memory', '--memory', [CompletionResultType]::ParameterName, 'The size of the battery-backed memory [default: 1024k]')
            [CompletionResult]::new('--tf', '--tf', [CompletionResultType]::ParameterName, 'The size of TF [default: 48k]')
            [CompletionResult]::new('--bookings', '--bookings', [CompletionResultType]::ParameterName, 'The size of the booking buffer $4 [default: 48k]')
            [CompletionResult]::new('--line-bits', '--line-bits', [CompletionResultType]::ParameterName, 'The data bits of the host line: 7 or 8 [default: 8]')
            [CompletionResult]::new('--optimize', '--optimize', [CompletionResultType]::ParameterName, 'Make a record file smaller, as symbolic source always is')
            [CompletionResult]::new('--no-optimize', '--no-optimize', [CompletionResultType]::ParameterName, 'Keep a record file''s own bytes, whatever tclc.toml says')
            [CompletionResult]::new('-h', '-h', [CompletionResultType]::ParameterName, 'Print help (see more with ''--help'')')
            [CompletionResult]::new('--help', '--help', [CompletionResultType]::ParameterName, 'Print help (see more with ''--help'')')
            break
        }
        'tclc;lint' {
            [CompletionResult]::new('--format', '--format', [CompletionResultType]::ParameterName, 'How to print diagnostics')
            [CompletionResult]::new('--project', '--project', [CompletionResultType]::ParameterName, 'The folder of the project''s tclc.toml [default: the nearest one]')
            [CompletionResult]::new('-I', '-I ', [CompletionResultType]::ParameterName, 'Look for included files in this folder too')
            [CompletionResult]::new('-D', '-D ', [CompletionResultType]::ParameterName, 'Set a constant, to a number, ''text'' or "HEX"')
            [CompletionResult]::new('--encoding', '--encoding', [CompletionResultType]::ParameterName, 'How to read files that are not Unicode: windows-1252, cp437, cp850 or raw')
            [CompletionResult]::new('--allow', '--allow', [CompletionResultType]::ParameterName, 'Say nothing about this rule')
            [CompletionResult]::new('--warn', '--warn', [CompletionResultType]::ParameterName, 'Only warn of this rule, whatever tclc.toml says')
            [CompletionResult]::new('--deny', '--deny', [CompletionResultType]::ParameterName, 'Fail on this rule, or with `warnings` on all')
            [CompletionResult]::new('--model', '--model', [CompletionResultType]::ParameterName, 'The model, such as 3100, 5600 or acm40 [default: 5500]')
            [CompletionResult]::new('--tcl-version', '--tcl-version', [CompletionResultType]::ParameterName, 'The version of its TCL [default: 6.70]')
            [CompletionResult]::new('--charset', '--charset', [CompletionResultType]::ParameterName, 'The character set, such as iso646-de or iso8859-15')
            [CompletionResult]::new('--labels', '--labels', [CompletionResultType]::ParameterName, 'The size of the label table [default: 1024]')
            [CompletionResult]::new('--memory', '--memory', [CompletionResultType]::ParameterName, 'The size of the battery-backed memory [default: 1024k]')
            [CompletionResult]::new('--tf', '--tf', [CompletionResultType]::ParameterName, 'The size of TF [default: 48k]')
            [CompletionResult]::new('--bookings', '--bookings', [CompletionResultType]::ParameterName, 'The size of the booking buffer $4 [default: 48k]')
            [CompletionResult]::new('--line-bits', '--line-bits', [CompletionResultType]::ParameterName, 'The data bits of the host line: 7 or 8 [default: 8]')
            [CompletionResult]::new('--fix', '--fix', [CompletionResultType]::ParameterName, 'Mend the faults that can have only one meaning, in the files themselves')
            [CompletionResult]::new('--optimize', '--optimize', [CompletionResultType]::ParameterName, 'Make a record file smaller, as symbolic source always is')
            [CompletionResult]::new('--no-optimize', '--no-optimize', [CompletionResultType]::ParameterName, 'Keep a record file''s own bytes, whatever tclc.toml says')
            [CompletionResult]::new('-h', '-h', [CompletionResultType]::ParameterName, 'Print help (see more with ''--help'')')
            [CompletionResult]::new('--help', '--help', [CompletionResultType]::ParameterName, 'Print help (see more with ''--help'')')
            break
        }
        'tclc;explain' {
            [CompletionResult]::new('--format', '--format', [CompletionResultType]::ParameterName, 'How to print diagnostics')
            [CompletionResult]::new('--project', '--project', [CompletionResultType]::ParameterName, 'The folder of the project''s tclc.toml [default: the nearest one]')
            [CompletionResult]::new('-I', '-I ', [CompletionResultType]::ParameterName, 'Look for included files in this folder too')
            [CompletionResult]::new('-D', '-D ', [CompletionResultType]::ParameterName, 'Set a constant, to a number, ''text'' or "HEX"')
            [CompletionResult]::new('--encoding', '--encoding', [CompletionResultType]::ParameterName, 'How to read files that are not Unicode: windows-1252, cp437, cp850 or raw')
            [CompletionResult]::new('--allow', '--allow', [CompletionResultType]::ParameterName, 'Say nothing about this rule')
            [CompletionResult]::new('--warn', '--warn', [CompletionResultType]::ParameterName, 'Only warn of this rule, whatever tclc.toml says')
            [CompletionResult]::new('--deny', '--deny', [CompletionResultType]::ParameterName, 'Fail on this rule, or with `warnings` on all')
            [CompletionResult]::new('--model', '--model', [CompletionResultType]::ParameterName, 'The model, such as 3100, 5600 or acm40 [default: 5500]')
            [CompletionResult]::new('--tcl-version', '--tcl-version', [CompletionResultType]::ParameterName, 'The version of its TCL [default: 6.70]')
            [CompletionResult]::new('--charset', '--charset', [CompletionResultType]::ParameterName, 'The character set, such as iso646-de or iso8859-15')
            [CompletionResult]::new('--labels', '--labels', [CompletionResultType]::ParameterName, 'The size of the label table [default: 1024]')
            [CompletionResult]::new('--memory', '--memory', [CompletionResultType]::ParameterName, 'The size of the battery-backed memory [default: 1024k]')
            [CompletionResult]::new('--tf', '--tf', [CompletionResultType]::ParameterName, 'The size of TF [default: 48k]')
            [CompletionResult]::new('--bookings', '--bookings', [CompletionResultType]::ParameterName, 'The size of the booking buffer $4 [default: 48k]')
            [CompletionResult]::new('--line-bits', '--line-bits', [CompletionResultType]::ParameterName, 'The data bits of the host line: 7 or 8 [default: 8]')
            [CompletionResult]::new('--optimize', '--optimize', [CompletionResultType]::ParameterName, 'Make a record file smaller, as symbolic source always is')
            [CompletionResult]::new('--no-optimize', '--no-optimize', [CompletionResultType]::ParameterName, 'Keep a record file''s own bytes, whatever tclc.toml says')
            [CompletionResult]::new('-h', '-h', [CompletionResultType]::ParameterName, 'Print help (see more with ''--help'')')
            [CompletionResult]::new('--help', '--help', [CompletionResultType]::ParameterName, 'Print help (see more with ''--help'')')
            break
        }
        'tclc;fmt' {
            [CompletionResult]::new('--format', '--format', [CompletionResultType]::ParameterName, 'How to print diagnostics')
            [CompletionResult]::new('--project', '--project', [CompletionResultType]::ParameterName, 'The folder of the project''s tclc.toml [default: the nearest one]')
            [CompletionResult]::new('-I', '-I ', [CompletionResultType]::ParameterName, 'Look for included files in this folder too')
            [CompletionResult]::new('-D', '-D ', [CompletionResultType]::ParameterName, 'Set a constant, to a number, ''text'' or "HEX"')
            [CompletionResult]::new('--encoding', '--encoding', [CompletionResultType]::ParameterName, 'How to read files that are not Unicode: windows-1252, cp437, cp850 or raw')
            [CompletionResult]::new('--allow', '--allow', [CompletionResultType]::ParameterName, 'Say nothing about this rule')
            [CompletionResult]::new('--warn', '--warn', [CompletionResultType]::ParameterName, 'Only warn of this rule, whatever tclc.toml says')
            [CompletionResult]::new('--deny', '--deny', [CompletionResultType]::ParameterName, 'Fail on this rule, or with `warnings` on all')
            [CompletionResult]::new('--model', '--model', [CompletionResultType]::ParameterName, 'The model, such as 3100, 5600 or acm40 [default: 5500]')
            [CompletionResult]::new('--tcl-version', '--tcl-version', [CompletionResultType]::ParameterName, 'The version of its TCL [default: 6.70]')
            [CompletionResult]::new('--charset', '--charset', [CompletionResultType]::ParameterName, 'The character set, such as iso646-de or iso8859-15')
            [CompletionResult]::new('--labels', '--labels', [CompletionResultType]::ParameterName, 'The size of the label table [default: 1024]')
            [CompletionResult]::new('--memory', '--memory', [CompletionResultType]::ParameterName, 'The size of the battery-backed memory [default: 1024k]')
            [CompletionResult]::new('--tf', '--tf', [CompletionResultType]::ParameterName, 'The size of TF [default: 48k]')
            [CompletionResult]::new('--bookings', '--bookings', [CompletionResultType]::ParameterName, 'The size of the booking buffer $4 [default: 48k]')
            [CompletionResult]::new('--line-bits', '--line-bits', [CompletionResultType]::ParameterName, 'The data bits of the host line: 7 or 8 [default: 8]')
            [CompletionResult]::new('--check', '--check', [CompletionResultType]::ParameterName, 'Change nothing, but name the files that would change, and fail if there are any')
            [CompletionResult]::new('--optimize', '--optimize', [CompletionResultType]::ParameterName, 'Make a record file smaller, as symbolic source always is')
            [CompletionResult]::new('--no-optimize', '--no-optimize', [CompletionResultType]::ParameterName, 'Keep a record file''s own bytes, whatever tclc.toml says')
            [CompletionResult]::new('-h', '-h', [CompletionResultType]::ParameterName, 'Print help (see more with ''--help'')')
            [CompletionResult]::new('--help', '--help', [CompletionResultType]::ParameterName, 'Print help (see more with ''--help'')')
            break
        }
        'tclc;lsp' {
            [CompletionResult]::new('--stdio', '--stdio', [CompletionResultType]::ParameterName, 'Has no effect; some editors always pass it')
            [CompletionResult]::new('-h', '-h', [CompletionResultType]::ParameterName, 'Print help')
            [CompletionResult]::new('--help', '--help', [CompletionResultType]::ParameterName, 'Print help')
            break
        }
        'tclc;dap' {
            [CompletionResult]::new('-h', '-h', [CompletionResultType]::ParameterName, 'Print help')
            [CompletionResult]::new('--help', '--help', [CompletionResultType]::ParameterName, 'Print help')
            break
        }
        'tclc;xref' {
            [CompletionResult]::new('-o', '-o', [CompletionResultType]::ParameterName, 'Where to write')
            [CompletionResult]::new('--output', '--output', [CompletionResultType]::ParameterName, 'Where to write')
            [CompletionResult]::new('--format', '--format', [CompletionResultType]::ParameterName, 'What to write [default: by the output''s extension, otherwise text]')
            [CompletionResult]::new('--symbol', '--symbol', [CompletionResultType]::ParameterName, 'Show only this name, label, field address, key, timer (T[5]) or ring buffer')
            [CompletionResult]::new('--project', '--project', [CompletionResultType]::ParameterName, 'The folder of the project''s tclc.toml [default: the nearest one]')
            [CompletionResult]::new('-I', '-I ', [CompletionResultType]::ParameterName, 'Look for included files in this folder too')
            [CompletionResult]::new('-D', '-D ', [CompletionResultType]::ParameterName, 'Set a constant, to a number, ''text'' or "HEX"')
            [CompletionResult]::new('--encoding', '--encoding', [CompletionResultType]::ParameterName, 'How to read files that are not Unicode: windows-1252, cp437, cp850 or raw')
            [CompletionResult]::new('--allow', '--allow', [CompletionResultType]::ParameterName, 'Say nothing about this rule')
            [CompletionResult]::new('--warn', '--warn', [CompletionResultType]::ParameterName, 'Only warn of this rule, whatever tclc.toml says')
            [CompletionResult]::new('--deny', '--deny', [CompletionResultType]::ParameterName, 'Fail on this rule, or with `warnings` on all')
            [CompletionResult]::new('--model', '--model', [CompletionResultType]::ParameterName, 'The model, such as 3100, 5600 or acm40 [default: 5500]')
            [CompletionResult]::new('--tcl-version', '--tcl-version', [CompletionResultType]::ParameterName, 'The version of its TCL [default: 6.70]')
            [CompletionResult]::new('--charset', '--charset', [CompletionResultType]::ParameterName, 'The character set, such as iso646-de or iso8859-15')
            [CompletionResult]::new('--labels', '--labels', [CompletionResultType]::ParameterName, 'The size of the label table [default: 1024]')
            [CompletionResult]::new('--memory', '--memory', [CompletionResultType]::ParameterName, 'The size of the battery-backed memory [default: 1024k]')
            [CompletionResult]::new('--tf', '--tf', [CompletionResultType]::ParameterName, 'The size of TF [default: 48k]')
            [CompletionResult]::new('--bookings', '--bookings', [CompletionResultType]::ParameterName, 'The size of the booking buffer $4 [default: 48k]')
            [CompletionResult]::new('--line-bits', '--line-bits', [CompletionResultType]::ParameterName, 'The data bits of the host line: 7 or 8 [default: 8]')
            [CompletionResult]::new('--optimize', '--optimize', [CompletionResultType]::ParameterName, 'Make a record file smaller, as symbolic source always is')
            [CompletionResult]::new('--no-optimize', '--no-optimize', [CompletionResultType]::ParameterName, 'Keep a record file''s own bytes, whatever tclc.toml says')
            [CompletionResult]::new('-h', '-h', [CompletionResultType]::ParameterName, 'Print help (see more with ''--help'')')
            [CompletionResult]::new('--help', '--help', [CompletionResultType]::ParameterName, 'Print help (see more with ''--help'')')
            break
        }
        'tclc;lift' {
            [CompletionResult]::new('-o', '-o', [CompletionResultType]::ParameterName, 'The .tcs file to write, or the folder for a new project')
            [CompletionResult]::new('--output', '--output', [CompletionResultType]::ParameterName, 'The .tcs file to write, or the folder for a new project')
            [CompletionResult]::new('--keep', '--keep', [CompletionResultType]::ParameterName, 'Let these labels keep their numbers, since a host jumps to them')
            [CompletionResult]::new('--format', '--format', [CompletionResultType]::ParameterName, 'How to print diagnostics')
            [CompletionResult]::new('--project', '--project', [CompletionResultType]::ParameterName, 'The folder of the project''s tclc.toml [default: the nearest one]')
            [CompletionResult]::new('-I', '-I ', [CompletionResultType]::ParameterName, 'Look for included files in this folder too')
            [CompletionResult]::new('-D', '-D ', [CompletionResultType]::ParameterName, 'Set a constant, to a number, ''text'' or "HEX"')
            [CompletionResult]::new('--encoding', '--encoding', [CompletionResultType]::ParameterName, 'How to read files that are not Unicode: windows-1252, cp437, cp850 or raw')
            [CompletionResult]::new('--allow', '--allow', [CompletionResultType]::ParameterName, 'Say nothing about this rule')
            [CompletionResult]::new('--warn', '--warn', [CompletionResultType]::ParameterName, 'Only warn of this rule, whatever tclc.toml says')
            [CompletionResult]::new('--deny', '--deny', [CompletionResultType]::ParameterName, 'Fail on this rule, or with `warnings` on all')
            [CompletionResult]::new('--model', '--model', [CompletionResultType]::ParameterName, 'The model, such as 3100, 5600 or acm40 [default: 5500]')
            [CompletionResult]::new('--tcl-version', '--tcl-version', [CompletionResultType]::ParameterName, 'The version of its TCL [default: 6.70]')
            [CompletionResult]::new('--charset', '--charset', [CompletionResultType]::ParameterName, 'The character set, such as iso646-de or iso8859-15')
            [CompletionResult]::new('--labels', '--labels', [CompletionResultType]::ParameterName, 'The size of the label table [default: 1024]')
            [CompletionResult]::new('--memory', '--memory', [CompletionResultType]::ParameterName, 'The size of the battery-backed memory [default: 1024k]')
            [CompletionResult]::new('--tf', '--tf', [CompletionResultType]::ParameterName, 'The size of TF [default: 48k]')
            [CompletionResult]::new('--bookings', '--bookings', [CompletionResultType]::ParameterName, 'The size of the booking buffer $4 [default: 48k]')
            [CompletionResult]::new('--line-bits', '--line-bits', [CompletionResultType]::ParameterName, 'The data bits of the host line: 7 or 8 [default: 8]')
            [CompletionResult]::new('--keep-numbers', '--keep-numbers', [CompletionResultType]::ParameterName, 'Leave every label a number')
            [CompletionResult]::new('--optimize', '--optimize', [CompletionResultType]::ParameterName, 'Make a record file smaller, as symbolic source always is')
            [CompletionResult]::new('--no-optimize', '--no-optimize', [CompletionResultType]::ParameterName, 'Keep a record file''s own bytes, whatever tclc.toml says')
            [CompletionResult]::new('-h', '-h', [CompletionResultType]::ParameterName, 'Print help (see more with ''--help'')')
            [CompletionResult]::new('--help', '--help', [CompletionResultType]::ParameterName, 'Print help (see more with ''--help'')')
            break
        }
        'tclc;flash' {
            [CompletionResult]::new('--verify', '--verify', [CompletionResultType]::ParameterName, 'How to make sure that the program has arrived')
            [CompletionResult]::new('--fingerprint', '--fingerprint', [CompletionResultType]::ParameterName, 'What an earlier --verify full has printed; it saves the second load')
            [CompletionResult]::new('--from', '--from', [CompletionResultType]::ParameterName, 'The image or source of the program that the terminal holds, if this project has not loaded it')
            [CompletionResult]::new('--keep-tf', '--keep-tf', [CompletionResultType]::ParameterName, 'Carry every variable over and not only the tables, and save TF in this folder meanwhile')
            [CompletionResult]::new('--drain', '--drain', [CompletionResultType]::ParameterName, 'First collect the bookings into this log, as JSON Lines')
            [CompletionResult]::new('--to', '--to', [CompletionResultType]::ParameterName, 'tcp://HOST[:PORT], telnet://HOST:PORT, serial:PORT, COM3, listen://ADDR:PORT, sim, or a terminal or group from tclc.toml; may be repeated')
            [CompletionResult]::new('--timeout', '--timeout', [CompletionResultType]::ParameterName, 'The longest that any one wait may take [default: 10]')
            [CompletionResult]::new('--retries', '--retries', [CompletionResultType]::ParameterName, 'How often to start again after a fault of the line')
            [CompletionResult]::new('--pace', '--pace', [CompletionResultType]::ParameterName, 'Pause after each record, for an adapter that ignores XOFF')
            [CompletionResult]::new('--baud', '--baud', [CompletionResultType]::ParameterName, 'The speed of a serial line, also of one behind a device server [default: 9600]')
            [CompletionResult]::new('--frame', '--frame', [CompletionResultType]::ParameterName, 'Its data bits, parity and stop bits [default: 8N1]')
            [CompletionResult]::new('--flow', '--flow', [CompletionResultType]::ParameterName, 'Its flow control: xonxoff, rtscts or none [default: xonxoff]')
            [CompletionResult]::new('--password-file', '--password-file', [CompletionResultType]::ParameterName, 'Read the admin password from this file [default: TCLC_PASSWORD, or a prompt]')
            [CompletionResult]::new('--key-file', '--key-file', [CompletionResultType]::ParameterName, 'Encrypt with the 32 hex digits in this file [default: TCLC_KEY]')
            [CompletionResult]::new('--passphrase-file', '--passphrase-file', [CompletionResultType]::ParameterName, 'Encrypt with the passphrase in this file [default: TCLC_PASSPHRASE]')
            [CompletionResult]::new('--iv', '--iv', [CompletionResultType]::ParameterName, 'The initial vector of the encrypted link [default: all zeros]')
            [CompletionResult]::new('--trace', '--trace', [CompletionResultType]::ParameterName, 'Log the wire to this file, or with - to standard error')
            [CompletionResult]::new('-j', '-j', [CompletionResultType]::ParameterName, 'How many terminals to serve at once')
            [CompletionResult]::new('--jobs', '--jobs', [CompletionResultType]::ParameterName, 'How many terminals to serve at once')
            [CompletionResult]::new('--count', '--count', [CompletionResultType]::ParameterName, 'How many terminals to wait for at each listen://')
            [CompletionResult]::new('--format', '--format', [CompletionResultType]::ParameterName, 'How to print diagnostics')
            [CompletionResult]::new('--project', '--project', [CompletionResultType]::ParameterName, 'The folder of the project''s tclc.toml [default: the nearest one]')
            [CompletionResult]::new('-I', '-I ', [CompletionResultType]::ParameterName, 'Look for included files in this folder too')
            [CompletionResult]::new('-D', '-D ', [CompletionResultType]::ParameterName, 'Set a constant, to a number, ''text'' or "HEX"')
            [CompletionResult]::new('--encoding', '--encoding', [CompletionResultType]::ParameterName, 'How to read files that are not Unicode: windows-1252, cp437, cp850 or raw')
            [CompletionResult]::new('--allow', '--allow', [CompletionResultType]::ParameterName, 'Say nothing about this rule')
            [CompletionResult]::new('--warn', '--warn', [CompletionResultType]::ParameterName, 'Only warn of this rule, whatever tclc.toml says')
            [CompletionResult]::new('--deny', '--deny', [CompletionResultType]::ParameterName, 'Fail on this rule, or with `warnings` on all')
            [CompletionResult]::new('--model', '--model', [CompletionResultType]::ParameterName, 'The model, such as 3100, 5600 or acm40 [default: 5500]')
            [CompletionResult]::new('--tcl-version', '--tcl-version', [CompletionResultType]::ParameterName, 'The version of its TCL [default: 6.70]')
            [CompletionResult]::new('--charset', '--charset', [CompletionResultType]::ParameterName, 'The character set, such as iso646-de or iso8859-15')
            [CompletionResult]::new('--labels', '--labels', [CompletionResultType]::ParameterName, 'The size of the label table [default: 1024]')
            [CompletionResult]::new('--memory', '--memory', [CompletionResultType]::ParameterName, 'The size of the battery-backed memory [default: 1024k]')
            [CompletionResult]::new('--tf', '--tf', [CompletionResultType]::ParameterName, 'The size of TF [default: 48k]')
            [CompletionResult]::new('--bookings', '--bookings', [CompletionResultType]::ParameterName, 'The size of the booking buffer $4 [default: 48k]')
            [CompletionResult]::new('--line-bits', '--line-bits', [CompletionResultType]::ParameterName, 'The data bits of the host line: 7 or 8 [default: 8]')
            [CompletionResult]::new('--if-changed', '--if-changed', [CompletionResultType]::ParameterName, 'Leave a terminal alone that holds this build and set-up')
            [CompletionResult]::new('--eeprom', '--eeprom', [CompletionResultType]::ParameterName, 'Allow E records, which replace the default program in the EEPROM')
            [CompletionResult]::new('--no-check', '--no-check', [CompletionResultType]::ParameterName, 'Do not ask the terminal whether the program fits')
            [CompletionResult]::new('--no-guard', '--no-guard', [CompletionResultType]::ParameterName, 'Put nothing but the program into DL, although a power cut during the load may then start part of it')
            [CompletionResult]::new('--no-setup', '--no-setup', [CompletionResultType]::ParameterName, 'Leave the set-up alone, whatever [setup] says')
            [CompletionResult]::new('--force', '--force', [CompletionResultType]::ParameterName, 'Allow a cold start that loses bookings, and a load that has no room for some data')
            [CompletionResult]::new('--change-link', '--change-link', [CompletionResultType]::ParameterName, 'Allow new settings for the link that this command uses')
            [CompletionResult]::new('--set-clock', '--set-clock', [CompletionResultType]::ParameterName, 'Set the terminal''s date and time from this machine''s')
            [CompletionResult]::new('--dry-run', '--dry-run', [CompletionResultType]::ParameterName, 'Show the plan, and change nothing')
            [CompletionResult]::new('--trial', '--trial', [CompletionResultType]::ParameterName, 'Serve the first terminal alone, and the others only if that succeeds')
            [CompletionResult]::new('--optimize', '--optimize', [CompletionResultType]::ParameterName, 'Make a record file smaller, as symbolic source always is')
            [CompletionResult]::new('--no-optimize', '--no-optimize', [CompletionResultType]::ParameterName, 'Keep a record file''s own bytes, whatever tclc.toml says')
            [CompletionResult]::new('-h', '-h', [CompletionResultType]::ParameterName, 'Print help (see more with ''--help'')')
            [CompletionResult]::new('--help', '--help', [CompletionResultType]::ParameterName, 'Print help (see more with ''--help'')')
            break
        }
        'tclc;info' {
            [CompletionResult]::new('--project', '--project', [CompletionResultType]::ParameterName, 'The folder of the project''s tclc.toml [default: the nearest one]')
            [CompletionResult]::new('--format', '--format', [CompletionResultType]::ParameterName, 'How to print the result')
            [CompletionResult]::new('--to', '--to', [CompletionResultType]::ParameterName, 'tcp://HOST[:PORT], telnet://HOST:PORT, serial:PORT, COM3, listen://ADDR:PORT, sim, or a terminal or group from tclc.toml; may be repeated')
            [CompletionResult]::new('--timeout', '--timeout', [CompletionResultType]::ParameterName, 'The longest that any one wait may take [default: 10]')
            [CompletionResult]::new('--retries', '--retries', [CompletionResultType]::ParameterName, 'How often to start again after a fault of the line')
            [CompletionResult]::new('--pace', '--pace', [CompletionResultType]::ParameterName, 'Pause after each record, for an adapter that ignores XOFF')
            [CompletionResult]::new('--baud', '--baud', [CompletionResultType]::ParameterName, 'The speed of a serial line, also of one behind a device server [default: 9600]')
            [CompletionResult]::new('--frame', '--frame', [CompletionResultType]::ParameterName, 'Its data bits, parity and stop bits [default: 8N1]')
            [CompletionResult]::new('--flow', '--flow', [CompletionResultType]::ParameterName, 'Its flow control: xonxoff, rtscts or none [default: xonxoff]')
            [CompletionResult]::new('--password-file', '--password-file', [CompletionResultType]::ParameterName, 'Read the admin password from this file [default: TCLC_PASSWORD, or a prompt]')
            [CompletionResult]::new('--key-file', '--key-file', [CompletionResultType]::ParameterName, 'Encrypt with the 32 hex digits in this file [default: TCLC_KEY]')
            [CompletionResult]::new('--passphrase-file', '--passphrase-file', [CompletionResultType]::ParameterName, 'Encrypt with the passphrase in this file [default: TCLC_PASSPHRASE]')
            [CompletionResult]::new('--iv', '--iv', [CompletionResultType]::ParameterName, 'The initial vector of the encrypted link [default: all zeros]')
            [CompletionResult]::new('--trace', '--trace', [CompletionResultType]::ParameterName, 'Log the wire to this file, or with - to standard error')
            [CompletionResult]::new('-j', '-j', [CompletionResultType]::ParameterName, 'How many terminals to serve at once')
            [CompletionResult]::new('--jobs', '--jobs', [CompletionResultType]::ParameterName, 'How many terminals to serve at once')
            [CompletionResult]::new('--count', '--count', [CompletionResultType]::ParameterName, 'How many terminals to wait for at each listen://')
            [CompletionResult]::new('--trial', '--trial', [CompletionResultType]::ParameterName, 'Serve the first terminal alone, and the others only if that succeeds')
            [CompletionResult]::new('-h', '-h', [CompletionResultType]::ParameterName, 'Print help')
            [CompletionResult]::new('--help', '--help', [CompletionResultType]::ParameterName, 'Print help')
            break
        }
        'tclc;drain' {
            [CompletionResult]::new('--project', '--project', [CompletionResultType]::ParameterName, 'The folder of the project''s tclc.toml [default: the nearest one]')
            [CompletionResult]::new('--format', '--format', [CompletionResultType]::ParameterName, 'How to print the result')
            [CompletionResult]::new('--to', '--to', [CompletionResultType]::ParameterName, 'tcp://HOST[:PORT], telnet://HOST:PORT, serial:PORT, COM3, listen://ADDR:PORT, sim, or a terminal or group from tclc.toml; may be repeated')
            [CompletionResult]::new('--timeout', '--timeout', [CompletionResultType]::ParameterName, 'The longest that any one wait may take [default: 10]')
            [CompletionResult]::new('--retries', '--retries', [CompletionResultType]::ParameterName, 'How often to start again after a fault of the line')
            [CompletionResult]::new('--pace', '--pace', [CompletionResultType]::ParameterName, 'Pause after each record, for an adapter that ignores XOFF')
            [CompletionResult]::new('--baud', '--baud', [CompletionResultType]::ParameterName, 'The speed of a serial line, also of one behind a device server [default: 9600]')
            [CompletionResult]::new('--frame', '--frame', [CompletionResultType]::ParameterName, 'Its data bits, parity and stop bits [default: 8N1]')
            [CompletionResult]::new('--flow', '--flow', [CompletionResultType]::ParameterName, 'Its flow control: xonxoff, rtscts or none [default: xonxoff]')
            [CompletionResult]::new('--password-file', '--password-file', [CompletionResultType]::ParameterName, 'Read the admin password from this file [default: TCLC_PASSWORD, or a prompt]')
            [CompletionResult]::new('--key-file', '--key-file', [CompletionResultType]::ParameterName, 'Encrypt with the 32 hex digits in this file [default: TCLC_KEY]')
            [CompletionResult]::new('--passphrase-file', '--passphrase-file', [CompletionResultType]::ParameterName, 'Encrypt with the passphrase in this file [default: TCLC_PASSPHRASE]')
            [CompletionResult]::new('--iv', '--iv', [CompletionResultType]::ParameterName, 'The initial vector of the encrypted link [default: all zeros]')
            [CompletionResult]::new('--trace', '--trace', [CompletionResultType]::ParameterName, 'Log the wire to this file, or with - to standard error')
            [CompletionResult]::new('-j', '-j', [CompletionResultType]::ParameterName, 'How many terminals to serve at once')
            [CompletionResult]::new('--jobs', '--jobs', [CompletionResultType]::ParameterName, 'How many terminals to serve at once')
            [CompletionResult]::new('--count', '--count', [CompletionResultType]::ParameterName, 'How many terminals to wait for at each listen://')
            [CompletionResult]::new('--follow', '--follow', [CompletionResultType]::ParameterName, 'Stay connected, and come back after any outage, until a signal comes')
            [CompletionResult]::new('--set-clock', '--set-clock', [CompletionResultType]::ParameterName, 'Set each terminal''s date and time from this machine''s; under --follow, every hour')
            [CompletionResult]::new('--trial', '--trial', [CompletionResultType]::ParameterName, 'Serve the first terminal alone, and the others only if that succeeds')
            [CompletionResult]::new('-h', '-h', [CompletionResultType]::ParameterName, 'Print help')
            [CompletionResult]::new('--help', '--help', [CompletionResultType]::ParameterName, 'Print help')
            break
        }
        'tclc;bookings' {
            [CompletionResult]::new('-o', '-o', [CompletionResultType]::ParameterName, 'Where to write')
            [CompletionResult]::new('--output', '--output', [CompletionResultType]::ParameterName, 'Where to write')
            [CompletionResult]::new('--format', '--format', [CompletionResultType]::ParameterName, 'How to write the rows [default: json for a file that is named so, else csv]')
            [CompletionResult]::new('--project', '--project', [CompletionResultType]::ParameterName, 'The folder of the project''s tclc.toml [default: the nearest one]')
            [CompletionResult]::new('-I', '-I ', [CompletionResultType]::ParameterName, 'Look for included files in this folder too')
            [CompletionResult]::new('-D', '-D ', [CompletionResultType]::ParameterName, 'Set a constant, to a number, ''text'' or "HEX"')
            [CompletionResult]::new('--encoding', '--encoding', [CompletionResultType]::ParameterName, 'How to read files that are not Unicode: windows-1252, cp437, cp850 or raw')
            [CompletionResult]::new('--allow', '--allow', [CompletionResultType]::ParameterName, 'Say nothing about this rule')
            [CompletionResult]::new('--warn', '--warn', [CompletionResultType]::ParameterName, 'Only warn of this rule, whatever tclc.toml says')
            [CompletionResult]::new('--deny', '--deny', [CompletionResultType]::ParameterName, 'Fail on this rule, or with `warnings` on all')
            [CompletionResult]::new('--model', '--model', [CompletionResultType]::ParameterName, 'The model, such as 3100, 5600 or acm40 [default: 5500]')
            [CompletionResult]::new('--tcl-version', '--tcl-version', [CompletionResultType]::ParameterName, 'The version of its TCL [default: 6.70]')
            [CompletionResult]::new('--charset', '--charset', [CompletionResultType]::ParameterName, 'The character set, such as iso646-de or iso8859-15')
            [CompletionResult]::new('--labels', '--labels', [CompletionResultType]::ParameterName, 'The size of the label table [default: 1024]')
            [CompletionResult]::new('--memory', '--memory', [CompletionResultType]::ParameterName, 'The size of the battery-backed memory [default: 1024k]')
            [CompletionResult]::new('--tf', '--tf', [CompletionResultType]::ParameterName, 'The size of TF [default: 48k]')
            [CompletionResult]::new('--bookings', '--bookings', [CompletionResultType]::ParameterName, 'The size of the booking buffer $4 [default: 48k]')
            [CompletionResult]::new('--line-bits', '--line-bits', [CompletionResultType]::ParameterName, 'The data bits of the host line: 7 or 8 [default: 8]')
            [CompletionResult]::new('--optimize', '--optimize', [CompletionResultType]::ParameterName, 'Make a record file smaller, as symbolic source always is')
            [CompletionResult]::new('--no-optimize', '--no-optimize', [CompletionResultType]::ParameterName, 'Keep a record file''s own bytes, whatever tclc.toml says')
            [CompletionResult]::new('-h', '-h', [CompletionResultType]::ParameterName, 'Print help (see more with ''--help'')')
            [CompletionResult]::new('--help', '--help', [CompletionResultType]::ParameterName, 'Print help (see more with ''--help'')')
            break
        }
        'tclc;table' {
            [CompletionResult]::new('-h', '-h', [CompletionResultType]::ParameterName, 'Print help')
            [CompletionResult]::new('--help', '--help', [CompletionResultType]::ParameterName, 'Print help')
            [CompletionResult]::new('put', 'put', [CompletionResultType]::ParameterValue, 'Make a table equal to a CSV, XLSX or JSON file')
            [CompletionResult]::new('get', 'get', [CompletionResultType]::ParameterValue, 'Write a table as CSV or JSON')
            [CompletionResult]::new('diff', 'diff', [CompletionResultType]::ParameterValue, 'Show the rows that differ from a file, and then exit with 1')
            [CompletionResult]::new('help', 'help', [CompletionResultType]::ParameterValue, 'Print this message or the help of the given subcommand(s)')
            break
        }
        'tclc;table;put' {
            [CompletionResult]::new('--format', '--format', [CompletionResultType]::ParameterName, 'How to print the result')
            [CompletionResult]::new('--to', '--to', [CompletionResultType]::ParameterName, 'tcp://HOST[:PORT], telnet://HOST:PORT, serial:PORT, COM3, listen://ADDR:PORT, sim, or a terminal or group from tclc.toml; may be repeated')
            [CompletionResult]::new('--timeout', '--timeout', [CompletionResultType]::ParameterName, 'The longest that any one wait may take [default: 10]')
            [CompletionResult]::new('--retries', '--retries', [CompletionResultType]::ParameterName, 'How often to start again after a fault of the line')
            [CompletionResult]::new('--pace', '--pace', [CompletionResultType]::ParameterName, 'Pause after each record, for an adapter that ignores XOFF')
            [CompletionResult]::new('--baud', '--baud', [CompletionResultType]::ParameterName, 'The speed of a serial line, also of one behind a device server [default: 9600]')
            [CompletionResult]::new('--frame', '--frame', [CompletionResultType]::ParameterName, 'Its data bits, parity and stop bits [default: 8N1]')
            [CompletionResult]::new('--flow', '--flow', [CompletionResultType]::ParameterName, 'Its flow control: xonxoff, rtscts or none [default: xonxoff]')
            [CompletionResult]::new('--password-file', '--password-file', [CompletionResultType]::ParameterName, 'Read the admin password from this file [default: TCLC_PASSWORD, or a prompt]')
            [CompletionResult]::new('--key-file', '--key-file', [CompletionResultType]::ParameterName, 'Encrypt with the 32 hex digits in this file [default: TCLC_KEY]')
            [CompletionResult]::new('--passphrase-file', '--passphrase-file', [CompletionResultType]::ParameterName, 'Encrypt with the passphrase in this file [default: TCLC_PASSPHRASE]')
            [CompletionResult]::new('--iv', '--iv', [CompletionResultType]::ParameterName, 'The initial vector of the encrypted link [default: all zeros]')
            [CompletionResult]::new('--trace', '--trace', [CompletionResultType]::ParameterName, 'Log the wire to this file, or with - to standard error')
            [CompletionResult]::new('-j', '-j', [CompletionResultType]::ParameterName, 'How many terminals to serve at once')
            [CompletionResult]::new('--jobs', '--jobs', [CompletionResultType]::ParameterName, 'How many terminals to serve at once')
            [CompletionResult]::new('--count', '--count', [CompletionResultType]::ParameterName, 'How many terminals to wait for at each listen://')
            [CompletionResult]::new('--project', '--project', [CompletionResultType]::ParameterName, 'The folder of the project''s tclc.toml [default: the nearest one]')
            [CompletionResult]::new('-I', '-I ', [CompletionResultType]::ParameterName, 'Look for included files in this folder too')
            [CompletionResult]::new('-D', '-D ', [CompletionResultType]::ParameterName, 'Set a constant, to a number, ''text'' or "HEX"')
            [CompletionResult]::new('--encoding', '--encoding', [CompletionResultType]::ParameterName, 'How to read files that are not Unicode: windows-1252, cp437, cp850 or raw')
            [CompletionResult]::new('--allow', '--allow', [CompletionResultType]::ParameterName, 'Say nothing about this rule')
            [CompletionResult]::new('--warn', '--warn', [CompletionResultType]::ParameterName, 'Only warn of this rule, whatever tclc.toml says')
            [CompletionResult]::new('--deny', '--deny', [CompletionResultType]::ParameterName, 'Fail on this rule, or with `warnings` on all')
            [CompletionResult]::new('--model', '--model', [CompletionResultType]::ParameterName, 'The model, such as 3100, 5600 or acm40 [default: 5500]')
            [CompletionResult]::new('--tcl-version', '--tcl-version', [CompletionResultType]::ParameterName, 'The version of its TCL [default: 6.70]')
            [CompletionResult]::new('--charset', '--charset', [CompletionResultType]::ParameterName, 'The character set, such as iso646-de or iso8859-15')
            [CompletionResult]::new('--labels', '--labels', [CompletionResultType]::ParameterName, 'The size of the label table [default: 1024]')
            [CompletionResult]::new('--memory', '--memory', [CompletionResultType]::ParameterName, 'The size of the battery-backed memory [default: 1024k]')
            [CompletionResult]::new('--tf', '--tf', [CompletionResultType]::ParameterName, 'The size of TF [default: 48k]')
            [CompletionResult]::new('--bookings', '--bookings', [CompletionResultType]::ParameterName, 'The size of the booking buffer $4 [default: 48k]')
            [CompletionResult]::new('--line-bits', '--line-bits', [CompletionResultType]::ParameterName, 'The data bits of the host line: 7 or 8 [default: 8]')
            [CompletionResult]::new('--force', '--force', [CompletionResultType]::ParameterName, 'Allow a file without rows, which empties the table')
            [CompletionResult]::new('--dry-run', '--dry-run', [CompletionResultType]::ParameterName, 'Show the rows that differ, and change nothing')
            [CompletionResult]::new('--trust-layout', '--trust-layout', [CompletionResultType]::ParameterName, 'Take a terminal that cannot tell its build, as after another loader, to run this program')
            [CompletionResult]::new('--trial', '--trial', [CompletionResultType]::ParameterName, 'Serve the first terminal alone, and the others only if that succeeds')
            [CompletionResult]::new('--optimize', '--optimize', [CompletionResultType]::ParameterName, 'Make a record file smaller, as symbolic source always is')
            [CompletionResult]::new('--no-optimize', '--no-optimize', [CompletionResultType]::ParameterName, 'Keep a record file''s own bytes, whatever tclc.toml says')
            [CompletionResult]::new('-h', '-h', [CompletionResultType]::ParameterName, 'Print help')
            [CompletionResult]::new('--help', '--help', [CompletionResultType]::ParameterName, 'Print help')
            break
        }
        'tclc;table;get' {
            [CompletionResult]::new('-o', '-o', [CompletionResultType]::ParameterName, 'Where to write')
            [CompletionResult]::new('--output', '--output', [CompletionResultType]::ParameterName, 'Where to write')
            [CompletionResult]::new('--format', '--format', [CompletionResultType]::ParameterName, 'How to write the rows [default: json for a file that is named so, else csv]')
            [CompletionResult]::new('--to', '--to', [CompletionResultType]::ParameterName, 'tcp://HOST[:PORT], telnet://HOST:PORT, serial:PORT, COM3, listen://ADDR:PORT, sim, or a terminal or group from tclc.toml; may be repeated')
            [CompletionResult]::new('--timeout', '--timeout', [CompletionResultType]::ParameterName, 'The longest that any one wait may take [default: 10]')
            [CompletionResult]::new('--retries', '--retries', [CompletionResultType]::ParameterName, 'How often to start again after a fault of the line')
            [CompletionResult]::new('--pace', '--pace', [CompletionResultType]::ParameterName, 'Pause after each record, for an adapter that ignores XOFF')
            [CompletionResult]::new('--baud', '--baud', [CompletionResultType]::ParameterName, 'The speed of a serial line, also of one behind a device server [default: 9600]')
            [CompletionResult]::new('--frame', '--frame', [CompletionResultType]::ParameterName, 'Its data bits, parity and stop bits [default: 8N1]')
            [CompletionResult]::new('--flow', '--flow', [CompletionResultType]::ParameterName, 'Its flow control: xonxoff, rtscts or none [default: xonxoff]')
            [CompletionResult]::new('--password-file', '--password-file', [CompletionResultType]::ParameterName, 'Read the admin password from this file [default: TCLC_PASSWORD, or a prompt]')
            [CompletionResult]::new('--key-file', '--key-file', [CompletionResultType]::ParameterName, 'Encrypt with the 32 hex digits in this file [default: TCLC_KEY]')
            [CompletionResult]::new('--passphrase-file', '--passphrase-file', [CompletionResultType]::ParameterName, 'Encrypt with the passphrase in this file [default: TCLC_PASSPHRASE]')
            [CompletionResult]::new('--iv', '--iv', [CompletionResultType]::ParameterName, 'The initial vector of the encrypted link [default: all zeros]')
            [CompletionResult]::new('--trace', '--trace', [CompletionResultType]::ParameterName, 'Log the wire to this file, or with - to standard error')
            [CompletionResult]::new('-j', '-j', [CompletionResultType]::ParameterName, 'How many terminals to serve at once')
            [CompletionResult]::new('--jobs', '--jobs', [CompletionResultType]::ParameterName, 'How many terminals to serve at once')
            [CompletionResult]::new('--count', '--count', [CompletionResultType]::ParameterName, 'How many terminals to wait for at each listen://')
            [CompletionResult]::new('--project', '--project', [CompletionResultType]::ParameterName, 'The folder of the project''s tclc.toml [default: the nearest one]')
            [CompletionResult]::new('-I', '-I ', [CompletionResultType]::ParameterName, 'Look for included files in this folder too')
            [CompletionResult]::new('-D', '-D ', [CompletionResultType]::ParameterName, 'Set a constant, to a number, ''text'' or "HEX"')
            [CompletionResult]::new('--encoding', '--encoding', [CompletionResultType]::ParameterName, 'How to read files that are not Unicode: windows-1252, cp437, cp850 or raw')
            [CompletionResult]::new('--allow', '--allow', [CompletionResultType]::ParameterName, 'Say nothing about this rule')
            [CompletionResult]::new('--warn', '--warn', [CompletionResultType]::ParameterName, 'Only warn of this rule, whatever tclc.toml says')
            [CompletionResult]::new('--deny', '--deny', [CompletionResultType]::ParameterName, 'Fail on this rule, or with `warnings` on all')
            [CompletionResult]::new('--model', '--model', [CompletionResultType]::ParameterName, 'The model, such as 3100, 5600 or acm40 [default: 5500]')
            [CompletionResult]::new('--tcl-version', '--tcl-version', [CompletionResultType]::ParameterName, 'The version of its TCL [default: 6.70]')
            [CompletionResult]::new('--charset', '--charset', [CompletionResultType]::ParameterName, 'The character set, such as iso646-de or iso8859-15')
            [CompletionResult]::new('--labels', '--labels', [CompletionResultType]::ParameterName, 'The size of the label table [default: 1024]')
            [CompletionResult]::new('--memory', '--memory', [CompletionResultType]::ParameterName, 'The size of the battery-backed memory [default: 1024k]')
            [CompletionResult]::new('--tf', '--tf', [CompletionResultType]::ParameterName, 'The size of TF [default: 48k]')
            [CompletionResult]::new('--bookings', '--bookings', [CompletionResultType]::ParameterName, 'The size of the booking buffer $4 [default: 48k]')
            [CompletionResult]::new('--line-bits', '--line-bits', [CompletionResultType]::ParameterName, 'The data bits of the host line: 7 or 8 [default: 8]')
            [CompletionResult]::new('--trust-layout', '--trust-layout', [CompletionResultType]::ParameterName, 'Take a terminal that cannot tell its build, as after another loader, to run this program')
            [CompletionResult]::new('--trial', '--trial', [CompletionResultType]::ParameterName, 'Serve the first terminal alone, and the others only if that succeeds')
            [CompletionResult]::new('--optimize', '--optimize', [CompletionResultType]::ParameterName, 'Make a record file smaller, as symbolic source always is')
            [CompletionResult]::new('--no-optimize', '--no-optimize', [CompletionResultType]::ParameterName, 'Keep a record file''s own bytes, whatever tclc.toml says')
            [CompletionResult]::new('-h', '-h', [CompletionResultType]::ParameterName, 'Print help (see more with ''--help'')')
            [CompletionResult]::new('--help', '--help', [CompletionResultType]::ParameterName, 'Print help (see more with ''--help'')')
            break
        }
        'tclc;table;diff' {
            [CompletionResult]::new('--format', '--format', [CompletionResultType]::ParameterName, 'How to print the result')
            [CompletionResult]::new('--to', '--to', [CompletionResultType]::ParameterName, 'tcp://HOST[:PORT], telnet://HOST:PORT, serial:PORT, COM3, listen://ADDR:PORT, sim, or a terminal or group from tclc.toml; may be repeated')
            [CompletionResult]::new('--timeout', '--timeout', [CompletionResultType]::ParameterName, 'The longest that any one wait may take [default: 10]')
            [CompletionResult]::new('--retries', '--retries', [CompletionResultType]::ParameterName, 'How often to start again after a fault of the line')
            [CompletionResult]::new('--pace', '--pace', [CompletionResultType]::ParameterName, 'Pause after each record, for an adapter that ignores XOFF')
            [CompletionResult]::new('--baud', '--baud', [CompletionResultType]::ParameterName, 'The speed of a serial line, also of one behind a device server [default: 9600]')
            [CompletionResult]::new('--frame', '--frame', [CompletionResultType]::ParameterName, 'Its data bits, parity and stop bits [default: 8N1]')
            [CompletionResult]::new('--flow', '--flow', [CompletionResultType]::ParameterName, 'Its flow control: xonxoff, rtscts or none [default: xonxoff]')
            [CompletionResult]::new('--password-file', '--password-file', [CompletionResultType]::ParameterName, 'Read the admin password from this file [default: TCLC_PASSWORD, or a prompt]')
            [CompletionResult]::new('--key-file', '--key-file', [CompletionResultType]::ParameterName, 'Encrypt with the 32 hex digits in this file [default: TCLC_KEY]')
            [CompletionResult]::new('--passphrase-file', '--passphrase-file', [CompletionResultType]::ParameterName, 'Encrypt with the passphrase in this file [default: TCLC_PASSPHRASE]')
            [CompletionResult]::new('--iv', '--iv', [CompletionResultType]::ParameterName, 'The initial vector of the encrypted link [default: all zeros]')
            [CompletionResult]::new('--trace', '--trace', [CompletionResultType]::ParameterName, 'Log the wire to this file, or with - to standard error')
            [CompletionResult]::new('-j', '-j', [CompletionResultType]::ParameterName, 'How many terminals to serve at once')
            [CompletionResult]::new('--jobs', '--jobs', [CompletionResultType]::ParameterName, 'How many terminals to serve at once')
            [CompletionResult]::new('--count', '--count', [CompletionResultType]::ParameterName, 'How many terminals to wait for at each listen://')
            [CompletionResult]::new('--project', '--project', [CompletionResultType]::ParameterName, 'The folder of the project''s tclc.toml [default: the nearest one]')
            [CompletionResult]::new('-I', '-I ', [CompletionResultType]::ParameterName, 'Look for included files in this folder too')
            [CompletionResult]::new('-D', '-D ', [CompletionResultType]::ParameterName, 'Set a constant, to a number, ''text'' or "HEX"')
            [CompletionResult]::new('--encoding', '--encoding', [CompletionResultType]::ParameterName, 'How to read files that are not Unicode: windows-1252, cp437, cp850 or raw')
            [CompletionResult]::new('--allow', '--allow', [CompletionResultType]::ParameterName, 'Say nothing about this rule')
            [CompletionResult]::new('--warn', '--warn', [CompletionResultType]::ParameterName, 'Only warn of this rule, whatever tclc.toml says')
            [CompletionResult]::new('--deny', '--deny', [CompletionResultType]::ParameterName, 'Fail on this rule, or with `warnings` on all')
            [CompletionResult]::new('--model', '--model', [CompletionResultType]::ParameterName, 'The model, such as 3100, 5600 or acm40 [default: 5500]')
            [CompletionResult]::new('--tcl-version', '--tcl-version', [CompletionResultType]::ParameterName, 'The version of its TCL [default: 6.70]')
            [CompletionResult]::new('--charset', '--charset', [CompletionResultType]::ParameterName, 'The character set, such as iso646-de or iso8859-15')
            [CompletionResult]::new('--labels', '--labels', [CompletionResultType]::ParameterName, 'The size of the label table [default: 1024]')
            [CompletionResult]::new('--memory', '--memory', [CompletionResultType]::ParameterName, 'The size of the battery-backed memory [default: 1024k]')
            [CompletionResult]::new('--tf', '--tf', [CompletionResultType]::ParameterName, 'The size of TF [default: 48k]')
            [CompletionResult]::new('--bookings', '--bookings', [CompletionResultType]::ParameterName, 'The size of the booking buffer $4 [default: 48k]')
            [CompletionResult]::new('--line-bits', '--line-bits', [CompletionResultType]::ParameterName, 'The data bits of the host line: 7 or 8 [default: 8]')
            [CompletionResult]::new('--trust-layout', '--trust-layout', [CompletionResultType]::ParameterName, 'Take a terminal that cannot tell its build, as after another loader, to run this program')
            [CompletionResult]::new('--trial', '--trial', [CompletionResultType]::ParameterName, 'Serve the first terminal alone, and the others only if that succeeds')
            [CompletionResult]::new('--optimize', '--optimize', [CompletionResultType]::ParameterName, 'Make a record file smaller, as symbolic source always is')
            [CompletionResult]::new('--no-optimize', '--no-optimize', [CompletionResultType]::ParameterName, 'Keep a record file''s own bytes, whatever tclc.toml says')
            [CompletionResult]::new('-h', '-h', [CompletionResultType]::ParameterName, 'Print help')
            [CompletionResult]::new('--help', '--help', [CompletionResultType]::ParameterName, 'Print help')
            break
        }
        'tclc;table;help' {
            [CompletionResult]::new('put', 'put', [CompletionResultType]::ParameterValue, 'Make a table equal to a CSV, XLSX or JSON file')
            [CompletionResult]::new('get', 'get', [CompletionResultType]::ParameterValue, 'Write a table as CSV or JSON')
            [CompletionResult]::new('diff', 'diff', [CompletionResultType]::ParameterValue, 'Show the rows that differ from a file, and then exit with 1')
            [CompletionResult]::new('help', 'help', [CompletionResultType]::ParameterValue, 'Print this message or the help of the given subcommand(s)')
            break
        }
        'tclc;table;help;put' {
            break
        }
        'tclc;table;help;get' {
            break
        }
        'tclc;table;help;diff' {
            break
        }
        'tclc;table;help;help' {
            break
        }
        'tclc;verify' {
            [CompletionResult]::new('--format', '--format', [CompletionResultType]::ParameterName, 'How to print the result')
            [CompletionResult]::new('--to', '--to', [CompletionResultType]::ParameterName, 'tcp://HOST[:PORT], telnet://HOST:PORT, serial:PORT, COM3, listen://ADDR:PORT, sim, or a terminal or group from tclc.toml; may be repeated')
            [CompletionResult]::new('--timeout', '--timeout', [CompletionResultType]::ParameterName, 'The longest that any one wait may take [default: 10]')
            [CompletionResult]::new('--retries', '--retries', [CompletionResultType]::ParameterName, 'How often to start again after a fault of the line')
            [CompletionResult]::new('--pace', '--pace', [CompletionResultType]::ParameterName, 'Pause after each record, for an adapter that ignores XOFF')
            [CompletionResult]::new('--baud', '--baud', [CompletionResultType]::ParameterName, 'The speed of a serial line, also of one behind a device server [default: 9600]')
            [CompletionResult]::new('--frame', '--frame', [CompletionResultType]::ParameterName, 'Its data bits, parity and stop bits [default: 8N1]')
            [CompletionResult]::new('--flow', '--flow', [CompletionResultType]::ParameterName, 'Its flow control: xonxoff, rtscts or none [default: xonxoff]')
            [CompletionResult]::new('--password-file', '--password-file', [CompletionResultType]::ParameterName, 'Read the admin password from this file [default: TCLC_PASSWORD, or a prompt]')
            [CompletionResult]::new('--key-file', '--key-file', [CompletionResultType]::ParameterName, 'Encrypt with the 32 hex digits in this file [default: TCLC_KEY]')
            [CompletionResult]::new('--passphrase-file', '--passphrase-file', [CompletionResultType]::ParameterName, 'Encrypt with the passphrase in this file [default: TCLC_PASSPHRASE]')
            [CompletionResult]::new('--iv', '--iv', [CompletionResultType]::ParameterName, 'The initial vector of the encrypted link [default: all zeros]')
            [CompletionResult]::new('--trace', '--trace', [CompletionResultType]::ParameterName, 'Log the wire to this file, or with - to standard error')
            [CompletionResult]::new('-j', '-j', [CompletionResultType]::ParameterName, 'How many terminals to serve at once')
            [CompletionResult]::new('--jobs', '--jobs', [CompletionResultType]::ParameterName, 'How many terminals to serve at once')
            [CompletionResult]::new('--count', '--count', [CompletionResultType]::ParameterName, 'How many terminals to wait for at each listen://')
            [CompletionResult]::new('--project', '--project', [CompletionResultType]::ParameterName, 'The folder of the project''s tclc.toml [default: the nearest one]')
            [CompletionResult]::new('-I', '-I ', [CompletionResultType]::ParameterName, 'Look for included files in this folder too')
            [CompletionResult]::new('-D', '-D ', [CompletionResultType]::ParameterName, 'Set a constant, to a number, ''text'' or "HEX"')
            [CompletionResult]::new('--encoding', '--encoding', [CompletionResultType]::ParameterName, 'How to read files that are not Unicode: windows-1252, cp437, cp850 or raw')
            [CompletionResult]::new('--allow', '--allow', [CompletionResultType]::ParameterName, 'Say nothing about this rule')
            [CompletionResult]::new('--warn', '--warn', [CompletionResultType]::ParameterName, 'Only warn of this rule, whatever tclc.toml says')
            [CompletionResult]::new('--deny', '--deny', [CompletionResultType]::ParameterName, 'Fail on this rule, or with `warnings` on all')
            [CompletionResult]::new('--model', '--model', [CompletionResultType]::ParameterName, 'The model, such as 3100, 5600 or acm40 [default: 5500]')
            [CompletionResult]::new('--tcl-version', '--tcl-version', [CompletionResultType]::ParameterName, 'The version of its TCL [default: 6.70]')
            [CompletionResult]::new('--charset', '--charset', [CompletionResultType]::ParameterName, 'The character set, such as iso646-de or iso8859-15')
            [CompletionResult]::new('--labels', '--labels', [CompletionResultType]::ParameterName, 'The size of the label table [default: 1024]')
            [CompletionResult]::new('--memory', '--memory', [CompletionResultType]::ParameterName, 'The size of the battery-backed memory [default: 1024k]')
            [CompletionResult]::new('--tf', '--tf', [CompletionResultType]::ParameterName, 'The size of TF [default: 48k]')
            [CompletionResult]::new('--bookings', '--bookings', [CompletionResultType]::ParameterName, 'The size of the booking buffer $4 [default: 48k]')
            [CompletionResult]::new('--line-bits', '--line-bits', [CompletionResultType]::ParameterName, 'The data bits of the host line: 7 or 8 [default: 8]')
            [CompletionResult]::new('--trial', '--trial', [CompletionResultType]::ParameterName, 'Serve the first terminal alone, and the others only if that succeeds')
            [CompletionResult]::new('--optimize', '--optimize', [CompletionResultType]::ParameterName, 'Make a record file smaller, as symbolic source always is')
            [CompletionResult]::new('--no-optimize', '--no-optimize', [CompletionResultType]::ParameterName, 'Keep a record file''s own bytes, whatever tclc.toml says')
            [CompletionResult]::new('-h', '-h', [CompletionResultType]::ParameterName, 'Print help')
            [CompletionResult]::new('--help', '--help', [CompletionResultType]::ParameterName, 'Print help')
            break
        }
        'tclc;rollback' {
            [CompletionResult]::new('--keep-tf', '--keep-tf', [CompletionResultType]::ParameterName, 'Carry every variable over, and save TF in this folder [default: as the load that is undone]')
            [CompletionResult]::new('--format', '--format', [CompletionResultType]::ParameterName, 'How to print the result')
            [CompletionResult]::new('--drain', '--drain', [CompletionResultType]::ParameterName, 'First collect the bookings into this log, as JSON Lines')
            [CompletionResult]::new('--to', '--to', [CompletionResultType]::ParameterName, 'tcp://HOST[:PORT], telnet://HOST:PORT, serial:PORT, COM3, listen://ADDR:PORT, sim, or a terminal or group from tclc.toml; may be repeated')
            [CompletionResult]::new('--timeout', '--timeout', [CompletionResultType]::ParameterName, 'The longest that any one wait may take [default: 10]')
            [CompletionResult]::new('--retries', '--retries', [CompletionResultType]::ParameterName, 'How often to start again after a fault of the line')
            [CompletionResult]::new('--pace', '--pace', [CompletionResultType]::ParameterName, 'Pause after each record, for an adapter that ignores XOFF')
            [CompletionResult]::new('--baud', '--baud', [CompletionResultType]::ParameterName, 'The speed of a serial line, also of one behind a device server [default: 9600]')
            [CompletionResult]::new('--frame', '--frame', [CompletionResultType]::ParameterName, 'Its data bits, parity and stop bits [default: 8N1]')
            [CompletionResult]::new('--flow', '--flow', [CompletionResultType]::ParameterName, 'Its flow control: xonxoff, rtscts or none [default: xonxoff]')
            [CompletionResult]::new('--password-file', '--password-file', [CompletionResultType]::ParameterName, 'Read the admin password from this file [default: TCLC_PASSWORD, or a prompt]')
            [CompletionResult]::new('--key-file', '--key-file', [CompletionResultType]::ParameterName, 'Encrypt with the 32 hex digits in this file [default: TCLC_KEY]')
            [CompletionResult]::new('--passphrase-file', '--passphrase-file', [CompletionResultType]::ParameterName, 'Encrypt with the passphrase in this file [default: TCLC_PASSPHRASE]')
            [CompletionResult]::new('--iv', '--iv', [CompletionResultType]::ParameterName, 'The initial vector of the encrypted link [default: all zeros]')
            [CompletionResult]::new('--trace', '--trace', [CompletionResultType]::ParameterName, 'Log the wire to this file, or with - to standard error')
            [CompletionResult]::new('-j', '-j', [CompletionResultType]::ParameterName, 'How many terminals to serve at once')
            [CompletionResult]::new('--jobs', '--jobs', [CompletionResultType]::ParameterName, 'How many terminals to serve at once')
            [CompletionResult]::new('--count', '--count', [CompletionResultType]::ParameterName, 'How many terminals to wait for at each listen://')
            [CompletionResult]::new('--project', '--project', [CompletionResultType]::ParameterName, 'The folder of the project''s tclc.toml [default: the nearest one]')
            [CompletionResult]::new('-I', '-I ', [CompletionResultType]::ParameterName, 'Look for included files in this folder too')
            [CompletionResult]::new('-D', '-D ', [CompletionResultType]::ParameterName, 'Set a constant, to a number, ''text'' or "HEX"')
            [CompletionResult]::new('--encoding', '--encoding', [CompletionResultType]::ParameterName, 'How to read files that are not Unicode: windows-1252, cp437, cp850 or raw')
            [CompletionResult]::new('--allow', '--allow', [CompletionResultType]::ParameterName, 'Say nothing about this rule')
            [CompletionResult]::new('--warn', '--warn', [CompletionResultType]::ParameterName, 'Only warn of this rule, whatever tclc.toml says')
            [CompletionResult]::new('--deny', '--deny', [CompletionResultType]::ParameterName, 'Fail on this rule, or with `warnings` on all')
            [CompletionResult]::new('--model', '--model', [CompletionResultType]::ParameterName, 'The model, such as 3100, 5600 or acm40 [default: 5500]')
            [CompletionResult]::new('--tcl-version', '--tcl-version', [CompletionResultType]::ParameterName, 'The version of its TCL [default: 6.70]')
            [CompletionResult]::new('--charset', '--charset', [CompletionResultType]::ParameterName, 'The character set, such as iso646-de or iso8859-15')
            [CompletionResult]::new('--labels', '--labels', [CompletionResultType]::ParameterName, 'The size of the label table [default: 1024]')
            [CompletionResult]::new('--memory', '--memory', [CompletionResultType]::ParameterName, 'The size of the battery-backed memory [default: 1024k]')
            [CompletionResult]::new('--tf', '--tf', [CompletionResultType]::ParameterName, 'The size of TF [default: 48k]')
            [CompletionResult]::new('--bookings', '--bookings', [CompletionResultType]::ParameterName, 'The size of the booking buffer $4 [default: 48k]')
            [CompletionResult]::new('--line-bits', '--line-bits', [CompletionResultType]::ParameterName, 'The data bits of the host line: 7 or 8 [default: 8]')
            [CompletionResult]::new('--eeprom', '--eeprom', [CompletionResultType]::ParameterName, 'Allow E records, which replace the default program in the EEPROM')
            [CompletionResult]::new('--force', '--force', [CompletionResultType]::ParameterName, 'Allow a cold start that loses bookings, and a load that has no room for some data')
            [CompletionResult]::new('--change-link', '--change-link', [CompletionResultType]::ParameterName, 'Allow new settings for the link that this command uses')
            [CompletionResult]::new('--set-clock', '--set-clock', [CompletionResultType]::ParameterName, 'Set the terminal''s date and time from this machine''s')
            [CompletionResult]::new('--dry-run', '--dry-run', [CompletionResultType]::ParameterName, 'Show the plan, and change nothing')
            [CompletionResult]::new('--trial', '--trial', [CompletionResultType]::ParameterName, 'Serve the first terminal alone, and the others only if that succeeds')
            [CompletionResult]::new('--optimize', '--optimize', [CompletionResultType]::ParameterName, 'Make a record file smaller, as symbolic source always is')
            [CompletionResult]::new('--no-optimize', '--no-optimize', [CompletionResultType]::ParameterName, 'Keep a record file''s own bytes, whatever tclc.toml says')
            [CompletionResult]::new('-h', '-h', [CompletionResultType]::ParameterName, 'Print help')
            [CompletionResult]::new('--help', '--help', [CompletionResultType]::ParameterName, 'Print help')
            break
        }
        'tclc;probe' {
            [CompletionResult]::new('--drain', '--drain', [CompletionResultType]::ParameterName, 'First collect the bookings into this log, as JSON Lines')
            [CompletionResult]::new('--save-in', '--save-in', [CompletionResultType]::ParameterName, 'The folder that holds the set-up and TF until they are put back')
            [CompletionResult]::new('--only', '--only', [CompletionResultType]::ParameterName, 'Try only this assumption; may be repeated')
            [CompletionResult]::new('--skip', '--skip', [CompletionResultType]::ParameterName, 'Leave this assumption out; may be repeated')
            [CompletionResult]::new('-o', '-o', [CompletionResultType]::ParameterName, 'Write a report in TOML, which holds no password, booking or table')
            [CompletionResult]::new('--output', '--output', [CompletionResultType]::ParameterName, 'Write a report in TOML, which holds no password, booking or table')
            [CompletionResult]::new('--project', '--project', [CompletionResultType]::ParameterName, 'The folder of the project''s tclc.toml [default: the nearest one]')
            [CompletionResult]::new('--format', '--format', [CompletionResultType]::ParameterName, 'How to print the result')
            [CompletionResult]::new('--to', '--to', [CompletionResultType]::ParameterName, 'tcp://HOST[:PORT], telnet://HOST:PORT, serial:PORT, COM3, listen://ADDR:PORT, sim, or a terminal or group from tclc.toml; may be repeated')
            [CompletionResult]::new('--timeout', '--timeout', [CompletionResultType]::ParameterName, 'The longest that any one wait may take [default: 10]')
            [CompletionResult]::new('--retries', '--retries', [CompletionResultType]::ParameterName, 'How often to start again after a fault of the line')
            [CompletionResult]::new('--pace', '--pace', [CompletionResultType]::ParameterName, 'Pause after each record, for an adapter that ignores XOFF')
            [CompletionResult]::new('--baud', '--baud', [CompletionResultType]::ParameterName, 'The speed of a serial line, also of one behind a device server [default: 9600]')
            [CompletionResult]::new('--frame', '--frame', [CompletionResultType]::ParameterName, 'Its data bits, parity and stop bits [default: 8N1]')
            [CompletionResult]::new('--flow', '--flow', [CompletionResultType]::ParameterName, 'Its flow control: xonxoff, rtscts or none [default: xonxoff]')
            [CompletionResult]::new('--password-file', '--password-file', [CompletionResultType]::ParameterName, 'Read the admin password from this file [default: TCLC_PASSWORD, or a prompt]')
            [CompletionResult]::new('--key-file', '--key-file', [CompletionResultType]::ParameterName, 'Encrypt with the 32 hex digits in this file [default: TCLC_KEY]')
            [CompletionResult]::new('--passphrase-file', '--passphrase-file', [CompletionResultType]::ParameterName, 'Encrypt with the passphrase in this file [default: TCLC_PASSPHRASE]')
            [CompletionResult]::new('--iv', '--iv', [CompletionResultType]::ParameterName, 'The initial vector of the encrypted link [default: all zeros]')
            [CompletionResult]::new('--trace', '--trace', [CompletionResultType]::ParameterName, 'Log the wire to this file, or with - to standard error')
            [CompletionResult]::new('-j', '-j', [CompletionResultType]::ParameterName, 'How many terminals to serve at once')
            [CompletionResult]::new('--jobs', '--jobs', [CompletionResultType]::ParameterName, 'How many terminals to serve at once')
            [CompletionResult]::new('--count', '--count', [CompletionResultType]::ParameterName, 'How many terminals to wait for at each listen://')
            [CompletionResult]::new('--all', '--all', [CompletionResultType]::ParameterName, 'Also run the trials that replace the terminal''s program; its set-up, TF and clock are put back')
            [CompletionResult]::new('--interactive', '--interactive', [CompletionResultType]::ParameterName, 'Also run the trials that need a hand or an eye')
            [CompletionResult]::new('--eeprom', '--eeprom', [CompletionResultType]::ParameterName, 'Also run the trial that replaces the default program in the EEPROM, for good')
            [CompletionResult]::new('-y', '-y', [CompletionResultType]::ParameterName, 'Do not ask before replacing the program')
            [CompletionResult]::new('--yes', '--yes', [CompletionResultType]::ParameterName, 'Do not ask before replacing the program')
            [CompletionResult]::new('--trial', '--trial', [CompletionResultType]::ParameterName, 'Serve the first terminal alone, and the others only if that succeeds')
            [CompletionResult]::new('-h', '-h', [CompletionResultType]::ParameterName, 'Print help')
            [CompletionResult]::new('--help', '--help', [CompletionResultType]::ParameterName, 'Print help')
            break
        }
        'tclc;config' {
            [CompletionResult]::new('-h', '-h', [CompletionResultType]::ParameterName, 'Print help')
            [CompletionResult]::new('--help', '--help', [CompletionResultType]::ParameterName, 'Print help')
            [CompletionResult]::new('get', 'get', [CompletionResultType]::ParameterValue, 'Write a backup of a terminal''s set-up, without its passwords and keys')
            [CompletionResult]::new('set', 'set', [CompletionResultType]::ParameterValue, 'Write what differs, restart the terminal, and read it back')
            [CompletionResult]::new('diff', 'diff', [CompletionResultType]::ParameterValue, 'Show what differs, and then exit with 1')
            [CompletionResult]::new('list', 'list', [CompletionResultType]::ParameterValue, 'List the settings, with their cells and values')
            [CompletionResult]::new('help', 'help', [CompletionResultType]::ParameterValue, 'Print this message or the help of the given subcommand(s)')
            break
        }
        'tclc;config;get' {
            [CompletionResult]::new('-o', '-o', [CompletionResultType]::ParameterName, 'Where to write')
            [CompletionResult]::new('--output', '--output', [CompletionResultType]::ParameterName, 'Where to write')
            [CompletionResult]::new('--project', '--project', [CompletionResultType]::ParameterName, 'The folder of the project''s tclc.toml [default: the nearest one]')
            [CompletionResult]::new('--format', '--format', [CompletionResultType]::ParameterName, 'How to print the result')
            [CompletionResult]::new('--to', '--to', [CompletionResultType]::ParameterName, 'tcp://HOST[:PORT], telnet://HOST:PORT, serial:PORT, COM3, listen://ADDR:PORT, sim, or a terminal or group from tclc.toml; may be repeated')
            [CompletionResult]::new('--timeout', '--timeout', [CompletionResultType]::ParameterName, 'The longest that any one wait may take [default: 10]')
            [CompletionResult]::new('--retries', '--retries', [CompletionResultType]::ParameterName, 'How often to start again after a fault of the line')
            [CompletionResult]::new('--pace', '--pace', [CompletionResultType]::ParameterName, 'Pause after each record, for an adapter that ignores XOFF')
            [CompletionResult]::new('--baud', '--baud', [CompletionResultType]::ParameterName, 'The speed of a serial line, also of one behind a device server [default: 9600]')
            [CompletionResult]::new('--frame', '--frame', [CompletionResultType]::ParameterName, 'Its data bits, parity and stop bits [default: 8N1]')
            [CompletionResult]::new('--flow', '--flow', [CompletionResultType]::ParameterName, 'Its flow control: xonxoff, rtscts or none [default: xonxoff]')
            [CompletionResult]::new('--password-file', '--password-file', [CompletionResultType]::ParameterName, 'Read the admin password from this file [default: TCLC_PASSWORD, or a prompt]')
            [CompletionResult]::new('--key-file', '--key-file', [CompletionResultType]::ParameterName, 'Encrypt with the 32 hex digits in this file [default: TCLC_KEY]')
            [CompletionResult]::new('--passphrase-file', '--passphrase-file', [CompletionResultType]::ParameterName, 'Encrypt with the passphrase in this file [default: TCLC_PASSPHRASE]')
            [CompletionResult]::new('--iv', '--iv', [CompletionResultType]::ParameterName, 'The initial vector of the encrypted link [default: all zeros]')
            [CompletionResult]::new('--trace', '--trace', [CompletionResultType]::ParameterName, 'Log the wire to this file, or with - to standard error')
            [CompletionResult]::new('-j', '-j', [CompletionResultType]::ParameterName, 'How many terminals to serve at once')
            [CompletionResult]::new('--jobs', '--jobs', [CompletionResultType]::ParameterName, 'How many terminals to serve at once')
            [CompletionResult]::new('--count', '--count', [CompletionResultType]::ParameterName, 'How many terminals to wait for at each listen://')
            [CompletionResult]::new('--trial', '--trial', [CompletionResultType]::ParameterName, 'Serve the first terminal alone, and the others only if that succeeds')
            [CompletionResult]::new('-h', '-h', [CompletionResultType]::ParameterName, 'Print help')
            [CompletionResult]::new('--help', '--help', [CompletionResultType]::ParameterName, 'Print help')
            break
        }
        'tclc;config;set' {
            [CompletionResult]::new('--drain', '--drain', [CompletionResultType]::ParameterName, 'First collect the bookings into this log, as JSON Lines')
            [CompletionResult]::new('--project', '--project', [CompletionResultType]::ParameterName, 'The folder of the project''s tclc.toml [default: the nearest one]')
            [CompletionResult]::new('--format', '--format', [CompletionResultType]::ParameterName, 'How to print the result')
            [CompletionResult]::new('--to', '--to', [CompletionResultType]::ParameterName, 'tcp://HOST[:PORT], telnet://HOST:PORT, serial:PORT, COM3, listen://ADDR:PORT, sim, or a terminal or group from tclc.toml; may be repeated')
            [CompletionResult]::new('--timeout', '--timeout', [CompletionResultType]::ParameterName, 'The longest that any one wait may take [default: 10]')
            [CompletionResult]::new('--retries', '--retries', [CompletionResultType]::ParameterName, 'How often to start again after a fault of the line')
            [CompletionResult]::new('--pace', '--pace', [CompletionResultType]::ParameterName, 'Pause after each record, for an adapter that ignores XOFF')
            [CompletionResult]::new('--baud', '--baud', [CompletionResultType]::ParameterName, 'The speed of a serial line, also of one behind a device server [default: 9600]')
            [CompletionResult]::new('--frame', '--frame', [CompletionResultType]::ParameterName, 'Its data bits, parity and stop bits [default: 8N1]')
            [CompletionResult]::new('--flow', '--flow', [CompletionResultType]::ParameterName, 'Its flow control: xonxoff, rtscts or none [default: xonxoff]')
            [CompletionResult]::new('--password-file', '--password-file', [CompletionResultType]::ParameterName, 'Read the admin password from this file [default: TCLC_PASSWORD, or a prompt]')
            [CompletionResult]::new('--key-file', '--key-file', [CompletionResultType]::ParameterName, 'Encrypt with the 32 hex digits in this file [default: TCLC_KEY]')
            [CompletionResult]::new('--passphrase-file', '--passphrase-file', [CompletionResultType]::ParameterName, 'Encrypt with the passphrase in this file [default: TCLC_PASSPHRASE]')
            [CompletionResult]::new('--iv', '--iv', [CompletionResultType]::ParameterName, 'The initial vector of the encrypted link [default: all zeros]')
            [CompletionResult]::new('--trace', '--trace', [CompletionResultType]::ParameterName, 'Log the wire to this file, or with - to standard error')
            [CompletionResult]::new('-j', '-j', [CompletionResultType]::ParameterName, 'How many terminals to serve at once')
            [CompletionResult]::new('--jobs', '--jobs', [CompletionResultType]::ParameterName, 'How many terminals to serve at once')
            [CompletionResult]::new('--count', '--count', [CompletionResultType]::ParameterName, 'How many terminals to wait for at each listen://')
            [CompletionResult]::new('--reset', '--reset', [CompletionResultType]::ParameterName, 'Restart even if nothing differs, as after a run that broke off')
            [CompletionResult]::new('--force', '--force', [CompletionResultType]::ParameterName, 'Allow a cold start that loses bookings, and a load that has no room for some data')
            [CompletionResult]::new('--change-link', '--change-link', [CompletionResultType]::ParameterName, 'Allow new settings for the link that this command uses')
            [CompletionResult]::new('--set-clock', '--set-clock', [CompletionResultType]::ParameterName, 'Set the terminal''s date and time from this machine''s')
            [CompletionResult]::new('--dry-run', '--dry-run', [CompletionResultType]::ParameterName, 'Show the plan, and change nothing')
            [CompletionResult]::new('--trial', '--trial', [CompletionResultType]::ParameterName, 'Serve the first terminal alone, and the others only if that succeeds')
            [CompletionResult]::new('-h', '-h', [CompletionResultType]::ParameterName, 'Print help')
            [CompletionResult]::new('--help', '--help', [CompletionResultType]::ParameterName, 'Print help')
            break
        }
        'tclc;config;diff' {
            [CompletionResult]::new('--project', '--project', [CompletionResultType]::ParameterName, 'The folder of the project''s tclc.toml [default: the nearest one]')
            [CompletionResult]::new('--format', '--format', [CompletionResultType]::ParameterName, 'How to print the result')
            [CompletionResult]::new('--to', '--to', [CompletionResultType]::ParameterName, 'tcp://HOST[:PORT], telnet://HOST:PORT, serial:PORT, COM3, listen://ADDR:PORT, sim, or a terminal or group from tclc.toml; may be repeated')
            [CompletionResult]::new('--timeout', '--timeout', [CompletionResultType]::ParameterName, 'The longest that any one wait may take [default: 10]')
            [CompletionResult]::new('--retries', '--retries', [CompletionResultType]::ParameterName, 'How often to start again after a fault of the line')
            [CompletionResult]::new('--pace', '--pace', [CompletionResultType]::ParameterName, 'Pause after each record, for an adapter that ignores XOFF')
            [CompletionResult]::new('--baud', '--baud', [CompletionResultType]::ParameterName, 'The speed of a serial line, also of one behind a device server [default: 9600]')
            [CompletionResult]::new('--frame', '--frame', [CompletionResultType]::ParameterName, 'Its data bits, parity and stop bits [default: 8N1]')
            [CompletionResult]::new('--flow', '--flow', [CompletionResultType]::ParameterName, 'Its flow control: xonxoff, rtscts or none [default: xonxoff]')
            [CompletionResult]::new('--password-file', '--password-file', [CompletionResultType]::ParameterName, 'Read the admin password from this file [default: TCLC_PASSWORD, or a prompt]')
            [CompletionResult]::new('--key-file', '--key-file', [CompletionResultType]::ParameterName, 'Encrypt with the 32 hex digits in this file [default: TCLC_KEY]')
            [CompletionResult]::new('--passphrase-file', '--passphrase-file', [CompletionResultType]::ParameterName, 'Encrypt with the passphrase in this file [default: TCLC_PASSPHRASE]')
            [CompletionResult]::new('--iv', '--iv', [CompletionResultType]::ParameterName, 'The initial vector of the encrypted link [default: all zeros]')
            [CompletionResult]::new('--trace', '--trace', [CompletionResultType]::ParameterName, 'Log the wire to this file, or with - to standard error')
            [CompletionResult]::new('-j', '-j', [CompletionResultType]::ParameterName, 'How many terminals to serve at once')
            [CompletionResult]::new('--jobs', '--jobs', [CompletionResultType]::ParameterName, 'How many terminals to serve at once')
            [CompletionResult]::new('--count', '--count', [CompletionResultType]::ParameterName, 'How many terminals to wait for at each listen://')
            [CompletionResult]::new('--trial', '--trial', [CompletionResultType]::ParameterName, 'Serve the first terminal alone, and the others only if that succeeds')
            [CompletionResult]::new('-h', '-h', [CompletionResultType]::ParameterName, 'Print help')
            [CompletionResult]::new('--help', '--help', [CompletionResultType]::ParameterName, 'Print help')
            break
        }
        'tclc;config;list' {
            [CompletionResult]::new('-h', '-h', [CompletionResultType]::ParameterName, 'Print help')
            [CompletionResult]::new('--help', '--help', [CompletionResultType]::ParameterName, 'Print help')
            break
        }
        'tclc;config;help' {
            [CompletionResult]::new('get', 'get', [CompletionResultType]::ParameterValue, 'Write a backup of a terminal''s set-up, without its passwords and keys')
            [CompletionResult]::new('set', 'set', [CompletionResultType]::ParameterValue, 'Write what differs, restart the terminal, and read it back')
            [CompletionResult]::new('diff', 'diff', [CompletionResultType]::ParameterValue, 'Show what differs, and then exit with 1')
            [CompletionResult]::new('list', 'list', [CompletionResultType]::ParameterValue, 'List the settings, with their cells and values')
            [CompletionResult]::new('help', 'help', [CompletionResultType]::ParameterValue, 'Print this message or the help of the given subcommand(s)')
            break
        }
        'tclc;config;help;get' {
            break
        }
        'tclc;config;help;set' {
            break
        }
        'tclc;config;help;diff' {
            break
        }
        'tclc;config;help;list' {
            break
        }
        'tclc;config;help;help' {
            break
        }
        'tclc;monitor' {
            [CompletionResult]::new('--for', '--for', [CompletionResultType]::ParameterName, 'End after this time')
            [CompletionResult]::new('--to', '--to', [CompletionResultType]::ParameterName, 'tcp://HOST[:PORT], telnet://HOST:PORT, serial:PORT, COM3, listen://ADDR:PORT, sim, or a terminal or group from tclc.toml; may be repeated')
            [CompletionResult]::new('--timeout', '--timeout', [CompletionResultType]::ParameterName, 'The longest that any one wait may take [default: 10]')
            [CompletionResult]::new('--retries', '--retries', [CompletionResultType]::ParameterName, 'How often to start again after a fault of the line')
            [CompletionResult]::new('--pace', '--pace', [CompletionResultType]::ParameterName, 'Pause after each record, for an adapter that ignores XOFF')
            [CompletionResult]::new('--baud', '--baud', [CompletionResultType]::ParameterName, 'The speed of a serial line, also of one behind a device server [default: 9600]')
            [CompletionResult]::new('--frame', '--frame', [CompletionResultType]::ParameterName, 'Its data bits, parity and stop bits [default: 8N1]')
            [CompletionResult]::new('--flow', '--flow', [CompletionResultType]::ParameterName, 'Its flow control: xonxoff, rtscts or none [default: xonxoff]')
            [CompletionResult]::new('--password-file', '--password-file', [CompletionResultType]::ParameterName, 'Read the admin password from this file [default: TCLC_PASSWORD, or a prompt]')
            [CompletionResult]::new('--key-file', '--key-file', [CompletionResultType]::ParameterName, 'Encrypt with the 32 hex digits in this file [default: TCLC_KEY]')
            [CompletionResult]::new('--passphrase-file', '--passphrase-file', [CompletionResultType]::ParameterName, 'Encrypt with the passphrase in this file [default: TCLC_PASSPHRASE]')
            [CompletionResult]::new('--iv', '--iv', [CompletionResultType]::ParameterName, 'The initial vector of the encrypted link [default: all zeros]')
            [CompletionResult]::new('--trace', '--trace', [CompletionResultType]::ParameterName, 'Log the wire to this file, or with - to standard error')
            [CompletionResult]::new('-j', '-j', [CompletionResultType]::ParameterName, 'How many terminals to serve at once')
            [CompletionResult]::new('--jobs', '--jobs', [CompletionResultType]::ParameterName, 'How many terminals to serve at once')
            [CompletionResult]::new('--count', '--count', [CompletionResultType]::ParameterName, 'How many terminals to wait for at each listen://')
            [CompletionResult]::new('--format', '--format', [CompletionResultType]::ParameterName, 'How to print diagnostics')
            [CompletionResult]::new('--project', '--project', [CompletionResultType]::ParameterName, 'The folder of the project''s tclc.toml [default: the nearest one]')
            [CompletionResult]::new('-I', '-I ', [CompletionResultType]::ParameterName, 'Look for included files in this folder too')
            [CompletionResult]::new('-D', '-D ', [CompletionResultType]::ParameterName, 'Set a constant, to a number, ''text'' or "HEX"')
            [CompletionResult]::new('--encoding', '--encoding', [CompletionResultType]::ParameterName, 'How to read files that are not Unicode: windows-1252, cp437, cp850 or raw')
            [CompletionResult]::new('--allow', '--allow', [CompletionResultType]::ParameterName, 'Say nothing about this rule')
            [CompletionResult]::new('--warn', '--warn', [CompletionResultType]::ParameterName, 'Only warn of this rule, whatever tclc.toml says')
            [CompletionResult]::new('--deny', '--deny', [CompletionResultType]::ParameterName, 'Fail on this rule, or with `warnings` on all')
            [CompletionResult]::new('--model', '--model', [CompletionResultType]::ParameterName, 'The model, such as 3100, 5600 or acm40 [default: 5500]')
            [CompletionResult]::new('--tcl-version', '--tcl-version', [CompletionResultType]::ParameterName, 'The version of its TCL [default: 6.70]')
            [CompletionResult]::new('--charset', '--charset', [CompletionResultType]::ParameterName, 'The character set, such as iso646-de or iso8859-15')
            [CompletionResult]::new('--labels', '--labels', [CompletionResultType]::ParameterName, 'The size of the label table [default: 1024]')
            [CompletionResult]::new('--memory', '--memory', [CompletionResultType]::ParameterName, 'The size of the battery-backed memory [default: 1024k]')
            [CompletionResult]::new('--tf', '--tf', [CompletionResultType]::ParameterName, 'The size of TF [default: 48k]')
            [CompletionResult]::new('--bookings', '--bookings', [CompletionResultType]::ParameterName, 'The size of the booking buffer $4 [default: 48k]')
            [CompletionResult]::new('--line-bits', '--line-bits', [CompletionResultType]::ParameterName, 'The data bits of the host line: 7 or 8 [default: 8]')
            [CompletionResult]::new('--errors', '--errors', [CompletionResultType]::ParameterName, 'Have the terminal send its errors meanwhile')
            [CompletionResult]::new('--trace-labels', '--trace-labels', [CompletionResultType]::ParameterName, 'Have the terminal send each label that it passes meanwhile')
            [CompletionResult]::new('--force', '--force', [CompletionResultType]::ParameterName, 'Also send records that are faulty, delete bookings, restart the terminal or write its EEPROM')
            [CompletionResult]::new('--trial', '--trial', [CompletionResultType]::ParameterName, 'Serve the first terminal alone, and the others only if that succeeds')
            [CompletionResult]::new('--optimize', '--optimize', [CompletionResultType]::ParameterName, 'Make a record file smaller, as symbolic source always is')
            [CompletionResult]::new('--no-optimize', '--no-optimize', [CompletionResultType]::ParameterName, 'Keep a record file''s own bytes, whatever tclc.toml says')
            [CompletionResult]::new('-h', '-h', [CompletionResultType]::ParameterName, 'Print help (see more with ''--help'')')
            [CompletionResult]::new('--help', '--help', [CompletionResultType]::ParameterName, 'Print help (see more with ''--help'')')
            break
        }
        'tclc;ports' {
            [CompletionResult]::new('-h', '-h', [CompletionResultType]::ParameterName, 'Print help')
            [CompletionResult]::new('--help', '--help', [CompletionResultType]::ParameterName, 'Print help')
            break
        }
        'tclc;sim' {
            [CompletionResult]::new('--listen', '--listen', [CompletionResultType]::ParameterName, 'Serve the host interface over TCP, such as on 127.0.0.1:3001')
            [CompletionResult]::new('--connect', '--connect', [CompletionResultType]::ParameterName, 'Dial a host at this address, and again whenever the connection ends')
            [CompletionResult]::new('--count', '--count', [CompletionResultType]::ParameterName, 'Serve this many terminals, each with its own port and serial number')
            [CompletionResult]::new('--record', '--record', [CompletionResultType]::ParameterName, 'Write what is played to a new scenario file')
            [CompletionResult]::new('--state', '--state', [CompletionResultType]::ParameterName, 'Keep the battery-backed memory in this folder')
            [CompletionResult]::new('--station', '--station', [CompletionResultType]::ParameterName, 'Attach a station with this LBus address')
            [CompletionResult]::new('--iv', '--iv', [CompletionResultType]::ParameterName, 'The initial vector of the encrypted link [default: all zeros]')
            [CompletionResult]::new('--quirk', '--quirk', [CompletionResultType]::ParameterName, 'Behave as a terminal with this quirk; docs/assumptions.md lists them')
            [CompletionResult]::new('--probe-report', '--probe-report', [CompletionResultType]::ParameterName, 'Behave as the terminal that this report of `tclc probe` describes')
            [CompletionResult]::new('--format', '--format', [CompletionResultType]::ParameterName, 'How to print diagnostics')
            [CompletionResult]::new('--project', '--project', [CompletionResultType]::ParameterName, 'The folder of the project''s tclc.toml [default: the nearest one]')
            [CompletionResult]::new('-I', '-I ', [CompletionResultType]::ParameterName, 'Look for included files in this folder too')
            [CompletionResult]::new('-D', '-D ', [CompletionResultType]::ParameterName, 'Set a constant, to a number, ''text'' or "HEX"')
            [CompletionResult]::new('--encoding', '--encoding', [CompletionResultType]::ParameterName, 'How to read files that are not Unicode: windows-1252, cp437, cp850 or raw')
            [CompletionResult]::new('--allow', '--allow', [CompletionResultType]::ParameterName, 'Say nothing about this rule')
            [CompletionResult]::new('--warn', '--warn', [CompletionResultType]::ParameterName, 'Only warn of this rule, whatever tclc.toml says')
            [CompletionResult]::new('--deny', '--deny', [CompletionResultType]::ParameterName, 'Fail on this rule, or with `warnings` on all')
            [CompletionResult]::new('--model', '--model', [CompletionResultType]::ParameterName, 'The model, such as 3100, 5600 or acm40 [default: 5500]')
            [CompletionResult]::new('--tcl-version', '--tcl-version', [CompletionResultType]::ParameterName, 'The version of its TCL [default: 6.70]')
            [CompletionResult]::new('--charset', '--charset', [CompletionResultType]::ParameterName, 'The character set, such as iso646-de or iso8859-15')
            [CompletionResult]::new('--labels', '--labels', [CompletionResultType]::ParameterName, 'The size of the label table [default: 1024]')
            [CompletionResult]::new('--memory', '--memory', [CompletionResultType]::ParameterName, 'The size of the battery-backed memory [default: 1024k]')
            [CompletionResult]::new('--tf', '--tf', [CompletionResultType]::ParameterName, 'The size of TF [default: 48k]')
            [CompletionResult]::new('--bookings', '--bookings', [CompletionResultType]::ParameterName, 'The size of the booking buffer $4 [default: 48k]')
            [CompletionResult]::new('--line-bits', '--line-bits', [CompletionResultType]::ParameterName, 'The data bits of the host line: 7 or 8 [default: 8]')
            [CompletionResult]::new('--pty', '--pty', [CompletionResultType]::ParameterName, 'Serve the host interface on a pseudo-terminal (Unix only)')
            [CompletionResult]::new('--headless', '--headless', [CompletionResultType]::ParameterName, 'Draw no screen, even in a terminal window')
            [CompletionResult]::new('--optimize', '--optimize', [CompletionResultType]::ParameterName, 'Make a record file smaller, as symbolic source always is')
            [CompletionResult]::new('--no-optimize', '--no-optimize', [CompletionResultType]::ParameterName, 'Keep a record file''s own bytes, whatever tclc.toml says')
            [CompletionResult]::new('-h', '-h', [CompletionResultType]::ParameterName, 'Print help (see more with ''--help'')')
            [CompletionResult]::new('--help', '--help', [CompletionResultType]::ParameterName, 'Print help (see more with ''--help'')')
            break
        }
        'tclc;test' {
            [CompletionResult]::new('--program', '--program', [CompletionResultType]::ParameterName, 'The program for scenarios that name none; repeat it for each module [default: the project''s sources]')
            [CompletionResult]::new('--filter', '--filter', [CompletionResultType]::ParameterName, 'Run only the tests whose name contains this')
            [CompletionResult]::new('--junit', '--junit', [CompletionResultType]::ParameterName, 'Write the results as JUnit XML')
            [CompletionResult]::new('--lcov', '--lcov', [CompletionResultType]::ParameterName, 'Write line coverage in the lcov format')
            [CompletionResult]::new('--min-coverage', '--min-coverage', [CompletionResultType]::ParameterName, 'Fail if fewer of the statements have run')
            [CompletionResult]::new('--quirk', '--quirk', [CompletionResultType]::ParameterName, 'Behave as a terminal with this quirk; docs/assumptions.md lists them')
            [CompletionResult]::new('--probe-report', '--probe-report', [CompletionResultType]::ParameterName, 'Behave as the terminal that this report of `tclc probe` describes')
            [CompletionResult]::new('--format', '--format', [CompletionResultType]::ParameterName, 'How to print diagnostics')
            [CompletionResult]::new('--project', '--project', [CompletionResultType]::ParameterName, 'The folder of the project''s tclc.toml [default: the nearest one]')
            [CompletionResult]::new('-I', '-I ', [CompletionResultType]::ParameterName, 'Look for included files in this folder too')
            [CompletionResult]::new('-D', '-D ', [CompletionResultType]::ParameterName, 'Set a constant, to a number, ''text'' or "HEX"')
            [CompletionResult]::new('--encoding', '--encoding', [CompletionResultType]::ParameterName, 'How to read files that are not Unicode: windows-1252, cp437, cp850 or raw')
            [CompletionResult]::new('--allow', '--allow', [CompletionResultType]::ParameterName, 'Say nothing about this rule')
            [CompletionResult]::new('--warn', '--warn', [CompletionResultType]::ParameterName, 'Only warn of this rule, whatever tclc.toml says')
            [CompletionResult]::new('--deny', '--deny', [CompletionResultType]::ParameterName, 'Fail on this rule, or with `warnings` on all')
            [CompletionResult]::new('--model', '--model', [CompletionResultType]::ParameterName, 'The model, such as 3100, 5600 or acm40 [default: 5500]')
            [CompletionResult]::new('--tcl-version', '--tcl-version', [CompletionResultType]::ParameterName, 'The version of its TCL [default: 6.70]')
            [CompletionResult]::new('--charset', '--charset', [CompletionResultType]::ParameterName, 'The character set, such as iso646-de or iso8859-15')
            [CompletionResult]::new('--labels', '--labels', [CompletionResultType]::ParameterName, 'The size of the label table [default: 1024]')
            [CompletionResult]::new('--memory', '--memory', [CompletionResultType]::ParameterName, 'The size of the battery-backed memory [default: 1024k]')
            [CompletionResult]::new('--tf', '--tf', [CompletionResultType]::ParameterName, 'The size of TF [default: 48k]')
            [CompletionResult]::new('--bookings', '--bookings', [CompletionResultType]::ParameterName, 'The size of the booking buffer $4 [default: 48k]')
            [CompletionResult]::new('--line-bits', '--line-bits', [CompletionResultType]::ParameterName, 'The data bits of the host line: 7 or 8 [default: 8]')
            [CompletionResult]::new('--accept', '--accept', [CompletionResultType]::ParameterName, 'Take the display as the new picture wherever `expect picture` finds another or none')
            [CompletionResult]::new('--optimize', '--optimize', [CompletionResultType]::ParameterName, 'Make a record file smaller, as symbolic source always is')
            [CompletionResult]::new('--no-optimize', '--no-optimize', [CompletionResultType]::ParameterName, 'Keep a record file''s own bytes, whatever tclc.toml says')
            [CompletionResult]::new('-h', '-h', [CompletionResultType]::ParameterName, 'Print help (see more with ''--help'')')
            [CompletionResult]::new('--help', '--help', [CompletionResultType]::ParameterName, 'Print help (see more with ''--help'')')
            break
        }
        'tclc;inspect' {
            [CompletionResult]::new('-h', '-h', [CompletionResultType]::ParameterName, 'Print help')
            [CompletionResult]::new('--help', '--help', [CompletionResultType]::ParameterName, 'Print help')
            break
        }
        'tclc;init' {
            [CompletionResult]::new('-h', '-h', [CompletionResultType]::ParameterName, 'Print help')
            [CompletionResult]::new('--help', '--help', [CompletionResultType]::ParameterName, 'Print help')
            break
        }
        'tclc;completions' {
            [CompletionResult]::new('-h', '-h', [CompletionResultType]::ParameterName, 'Print help')
            [CompletionResult]::new('--help', '--help', [CompletionResultType]::ParameterName, 'Print help')
            break
        }
        'tclc;man' {
            [CompletionResult]::new('-h', '-h', [CompletionResultType]::ParameterName, 'Print help')
            [CompletionResult]::new('--help', '--help', [CompletionResultType]::ParameterName, 'Print help')
            break
        }
        'tclc;help' {
            [CompletionResult]::new('build', 'build', [CompletionResultType]::ParameterValue, 'Turn sources into the records that a terminal takes, or into an image')
            [CompletionResult]::new('lint', 'lint', [CompletionResultType]::ParameterValue, 'Report faulty statements, foreseeable run-time errors, and traps')
            [CompletionResult]::new('explain', 'explain', [CompletionResultType]::ParameterValue, 'Explain an error number or line, a rule, a statement or a field')
            [CompletionResult]::new('fmt', 'fmt', [CompletionResultType]::ParameterValue, 'Lay out symbolic source')
            [CompletionResult]::new('lsp', 'lsp', [CompletionResultType]::ParameterValue, 'Serve an editor, on standard input and output')
            [CompletionResult]::new('dap', 'dap', [CompletionResultType]::ParameterValue, 'Let an editor debug a program on the simulator, on standard input and output')
            [CompletionResult]::new('xref', 'xref', [CompletionResultType]::ParameterValue, 'Show who uses each label, field and name')
            [CompletionResult]::new('lift', 'lift', [CompletionResultType]::ParameterValue, 'Turn a record file into symbolic source')
            [CompletionResult]::new('flash', 'flash', [CompletionResultType]::ParameterValue, 'Load a program into a terminal, and start it')
            [CompletionResult]::new('info', 'info', [CompletionResultType]::ParameterValue, 'Show a terminal''s model, version, memory, battery and waiting bookings')
            [CompletionResult]::new('drain', 'drain', [CompletionResultType]::ParameterValue, 'Collect a terminal''s bookings into a log')
            [CompletionResult]::new('bookings', 'bookings', [CompletionResultType]::ParameterValue, 'Decode a booking log, with a column for each member')
            [CompletionResult]::new('table', 'table', [CompletionResultType]::ParameterValue, 'Fill a terminal''s table from a spreadsheet, read it back, or compare the two')
            [CompletionResult]::new('verify', 'verify', [CompletionResultType]::ParameterValue, 'Check that a terminal holds this build')
            [CompletionResult]::new('rollback', 'rollback', [CompletionResultType]::ParameterValue, 'Go back to the build before, with the tables')
            [CompletionResult]::new('probe', 'probe', [CompletionResultType]::ParameterValue, 'Try tclc''s assumptions on a terminal')
            [CompletionResult]::new('config', 'config', [CompletionResultType]::ParameterValue, 'Back up, compare or change a terminal''s set-up')
            [CompletionResult]::new('monitor', 'monitor', [CompletionResultType]::ParameterValue, 'Show what a terminal sends, and send what is typed')
            [CompletionResult]::new('ports', 'ports', [CompletionResultType]::ParameterValue, 'List the serial ports')
            [CompletionResult]::new('sim', 'sim', [CompletionResultType]::ParameterValue, 'Run the simulated terminal: on screen, or for a host to connect to')
            [CompletionResult]::new('test', 'test', [CompletionResultType]::ParameterValue, 'Run scenarios against the simulated terminal, on a virtual clock')
            [CompletionResult]::new('inspect', 'inspect', [CompletionResultType]::ParameterValue, 'List the contents of an image, and disassemble it')
            [CompletionResult]::new('init', 'init', [CompletionResultType]::ParameterValue, 'Create a small working project')
            [CompletionResult]::new('completions', 'completions', [CompletionResultType]::ParameterValue, 'Print the script that lets a shell complete tclc''s commands and flags')
            [CompletionResult]::new('man', 'man', [CompletionResultType]::ParameterValue, 'Write the manual pages')
            [CompletionResult]::new('help', 'help', [CompletionResultType]::ParameterValue, 'Print this message or the help of the given subcommand(s)')
            break
        }
        'tclc;help;build' {
            break
        }
        'tclc;help;lint' {
            break
        }
        'tclc;help;explain' {
            break
        }
        'tclc;help;fmt' {
            break
        }
        'tclc;help;lsp' {
            break
        }
        'tclc;help;dap' {
            break
        }
        'tclc;help;xref' {
            break
        }
        'tclc;help;lift' {
            break
        }
        'tclc;help;flash' {
            break
        }
        'tclc;help;info' {
            break
        }
        'tclc;help;drain' {
            break
        }
        'tclc;help;bookings' {
            break
        }
        'tclc;help;table' {
            [CompletionResult]::new('put', 'put', [CompletionResultType]::ParameterValue, 'Make a table equal to a CSV, XLSX or JSON file')
            [CompletionResult]::new('get', 'get', [CompletionResultType]::ParameterValue, 'Write a table as CSV or JSON')
            [CompletionResult]::new('diff', 'diff', [CompletionResultType]::ParameterValue, 'Show the rows that differ from a file, and then exit with 1')
            break
        }
        'tclc;help;table;put' {
            break
        }
        'tclc;help;table;get' {
            break
        }
        'tclc;help;table;diff' {
            break
        }
        'tclc;help;verify' {
            break
        }
        'tclc;help;rollback' {
            break
        }
        'tclc;help;probe' {
            break
        }
        'tclc;help;config' {
            [CompletionResult]::new('get', 'get', [CompletionResultType]::ParameterValue, 'Write a backup of a terminal''s set-up, without its passwords and keys')
            [CompletionResult]::new('set', 'set', [CompletionResultType]::ParameterValue, 'Write what differs, restart the terminal, and read it back')
            [CompletionResult]::new('diff', 'diff', [CompletionResultType]::ParameterValue, 'Show what differs, and then exit with 1')
            [CompletionResult]::new('list', 'list', [CompletionResultType]::ParameterValue, 'List the settings, with their cells and values')
            break
        }
        'tclc;help;config;get' {
            break
        }
        'tclc;help;config;set' {
            break
        }
        'tclc;help;config;diff' {
            break
        }
        'tclc;help;config;list' {
            break
        }
        'tclc;help;monitor' {
            break
        }
        'tclc;help;ports' {
            break
        }
        'tclc;help;sim' {
            break
        }
        'tclc;help;test' {
            break
        }
        'tclc;help;inspect' {
            break
        }
        'tclc;help;init' {
            break
        }
        'tclc;help;completions' {
            break
        }
        'tclc;help;man' {
            break
        }
        'tclc;help;help' {
            break
        }
    })

    $completions.Where{ $_.CompletionText -like "$wordToComplete*" } |
        Sort-Object -Property ListItemText
}
