format: 1
name: Bosch Rexroth
aliases: [Rexroth, Bosch, 博世力士乐, 力士乐, 力士樂]
document: rexroth.txt
