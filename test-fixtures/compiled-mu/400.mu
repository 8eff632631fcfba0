# What 100output.subx gives to Mu.

sig emit-text text: (addr array byte)
sig emit-number n: int
sig next-key -> _/eax: byte
