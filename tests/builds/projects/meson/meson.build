project('sum', 'c')

bison = find_program('bison', version: '==3.8.2')
parser = generator(bison, output: ['@BASENAME@.c', '@BASENAME@.h'],
  arguments: ['@INPUT@', '--defines=@OUTPUT1@', '--output=@OUTPUT0@'])
scanner = generator(find_program('flex', version: '>=2.6'), output: '@BASENAME@.c', arguments: ['-o', '@OUTPUT@', '@INPUT@'])

executable('sum', parser.process('parse.y'), scanner.process('scan.l'))
