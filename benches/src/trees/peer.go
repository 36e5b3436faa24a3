// Parses each file that standard input lists. With an argument, prints the spans of its nodes.
package main

import (
	"bufio"
	"fmt"
	"go/ast"
	"go/parser"
	"go/token"
	"log"
	"os"
	"reflect"
)

func main() {
	out := bufio.NewWriter(os.Stdout)
	defer out.Flush()
	for paths := bufio.NewScanner(os.Stdin); paths.Scan(); {
		file, err := parser.ParseFile(token.NewFileSet(), paths.Text(), nil, parser.SkipObjectResolution)
		if err != nil {
			log.Fatal(err)
		}
		if len(os.Args) == 1 {
			continue
		}
		// A label before `}` would take in the blanks after it.
		ast.Inspect(file, func(node ast.Node) bool {
			if label, ok := node.(*ast.LabeledStmt); ok {
				if empty, ok := label.Stmt.(*ast.EmptyStmt); ok {
					*empty = ast.EmptyStmt{Semicolon: label.Colon}
				}
			}
			return true
		})
		ast.Inspect(file, func(node ast.Node) bool {
			switch node := node.(type) {
			case nil:
				return true
			case *ast.ExprStmt: // The guard of a type switch is no statement in the specification.
				if _, ok := node.X.(*ast.TypeAssertExpr); ok {
					return true
				}
			}
			fmt.Fprintln(out, node.Pos()-1, node.End()-1, reflect.TypeOf(node).Elem().Name())
			return true
		})
		fmt.Fprintln(out)
	}
}
