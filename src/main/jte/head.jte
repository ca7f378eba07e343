@import nerode.report.Templates
@param String title
<head>
<meta charset="utf-8">
<meta name="generator" content="nerode">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta http-equiv="Content-Security-Policy" content="${Templates.POLICY}">
<title>${title}</title>
<style>$unsafe{Templates.STYLE}</style>
</head>
