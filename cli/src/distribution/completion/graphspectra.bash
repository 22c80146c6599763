# Completion for bash and zsh. Put ../bin on the PATH, and source this file from your profile.
eval "$("$(dirname "${BASH_SOURCE[0]:-$0}")/../bin/graphspectra" completion)"
