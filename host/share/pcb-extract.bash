# shellcheck shell=bash
# Bash completion. The program itself is asked, so that plugins from elsewhere are covered too.

_pcb_extract() {
    local program=${1/#\~/$HOME} current=$2 previous=$3 asked words
    # Bash splits --flag=value into three words.
    if [[ $previous == = ]]; then
        previous=${COMP_WORDS[COMP_CWORD - 2]}
    fi
    if [[ $current == -* ]]; then
        asked=flags
    elif [[ $previous == -* && $previous != -- ]]; then
        asked=$previous
    else
        return
    fi
    words=$("$program" --complete="$asked" 2>/dev/null)
    mapfile -t COMPREPLY < <(compgen -W "$words" -- "$current")
}

complete -o default -o bashdefault -F _pcb_extract pcb-extract pcb-ibom
