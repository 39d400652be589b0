# In ~/.bashrc: eval "$(regroup completion bash)"
_regroup() {
  local IFS=$'\n'
  COMPREPLY=($("${1/#\~/$HOME}" completion bash --line "${COMP_LINE:0:COMP_POINT}" 2>/dev/null))
}
complete -o default -F _regroup regroup
