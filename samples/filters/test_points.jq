# Leaves test points off the board and out of the order: --filter 'jq -f test_points.jq'
(.parts[] | select(.reference | test("^TP[0-9]"))) += {fitted: false, in_bom: false}
