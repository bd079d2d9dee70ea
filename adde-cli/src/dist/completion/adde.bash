# Completion for bash, and for zsh after bashcompinit. It asks adde itself, so it knows every command, option and name.
# shellcheck shell=bash

_adde_names() {
  "$1" list --json | sed -n 's/^{"kind":"'"$2"'","name":"\([^"]*\)".*/\1/p'
}

_adde_words() {
  local adde=$1 word=$2 before=$3
  if [[ ($COMP_CWORD -eq 1 || $before == help) && $word != -* ]]; then
    "$adde" --help | sed -n '/^Commands:/,/^$/s/^  \([a-z][a-z-]*\).*/\1/p'
  elif [ "$COMP_CWORD" -eq 1 ]; then
    printf '%s\n' --help --version
  elif [[ $word == -* ]]; then
    "$adde" "${COMP_WORDS[1]}" --help | grep -oE '^ {2,6}(-[a-z-]+(, )?)+' | grep -oE -e '--[a-z-]+'
  else
    case $before in
      --algorithm | --algorithms) _adde_names "$adde" algorithm ;;
      solve | evaluate | --problems) _adde_names "$adde" problem ;;
    esac
  fi
}

# Where no word fits, the shell offers files.
_adde() {
  local adde=${COMP_WORDS[0]/#\~/$HOME} word=${COMP_WORDS[COMP_CWORD]} before=${COMP_WORDS[COMP_CWORD - 1]} listed='' name
  if [ "$word" = = ]; then word=''; fi
  if [ "$before" = = ]; then before=${COMP_WORDS[COMP_CWORD - 2]}; fi
  if [[ $word == *,* ]]; then listed=${word%,*},; fi
  COMPREPLY=()
  while IFS= read -r name; do
    if [[ $listed$name == "$word"* ]]; then COMPREPLY+=("$listed$name"); fi
  done < <(_adde_words "$adde" "$word" "$before" 2>/dev/null)
  if [[ $before == solve || $before == evaluate ]] && [ ${#COMPREPLY[@]} -gt 0 ]; then
    while IFS= read -r name; do COMPREPLY+=("$name"); done < <(compgen -f -- "$word")
  fi
}

complete -o default -o filenames -F _adde adde
