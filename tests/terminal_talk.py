"""What no page may say: flags, commands, paths, YAML files and line numbers."""

import re

TERMINAL_TALK = re.compile(
    r"(?<![\w-])--[a-z]"
    r"|\bgrader (check|course|demo|export|generate|grade|handout|list|lti|new|practice|regrade|serve|show|students"
    r"|verify)\b"
    r"|\bpip install|\bGRADER_|\bterminal\b|τερματικ|\brun the command\b|την εντολή"
    r"|\.ya?ml\b|\bYAML\b|\b(key|results)\.json|\bdocs/|(?<![\w/])/(tmp|home|var)/|\b[A-Z]:\\"
    r"|\b[Ll]ines? (\d|\{line|\{first|\{name)"
)
