<#-- One table on its own, for a manuscript. -->
<#import "blocks.ftlh" as show>
<!DOCTYPE html>
<html xmlns="http://www.w3.org/1999/xhtml" lang="en">
<head>
<@show.head title="Table ${blocks[0].number}. ${title}"/>
</head>
<body>
<#if banner?has_content><div class="banner">${banner}</div></#if>
<div class="sheet"><@show.all blocks/></div>
</body>
</html>
