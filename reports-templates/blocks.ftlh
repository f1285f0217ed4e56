<#-- How each kind of block is written. -->

<#macro head title>
<meta charset="utf-8"/>
<meta name="viewport" content="width=device-width, initial-scale=1"/>
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; img-src data:; font-src data:; style-src 'unsafe-inline'"/>
<title>${title}</title>
<style>/*<![CDATA[*/
<#include "common.css" parse=false>
<#if pdf>
<#include "print.css" parse=false>
@page { size: ${paperSize}; <#if bannerLines gt 2>margin-top: ${40 + 11 * bannerLines}pt;</#if> }
<#else>
<#include "screen.css" parse=false>
</#if>
<#include "lab.css" parse=false>
/*]]>*/</style>
</#macro>

<#macro all blocks>
<#list blocks as block>
<#if block.type == "SectionView">
<#local tag = "h" + [block.level + 1, 6]?min>
<${tag} id="${block.anchor}">${block.heading}</${tag}>
<@all block.blocks/>
<#elseif block.type == "ParagraphView">
<p><#if block.lead?has_content><b class="lead">${block.lead}</b> </#if><@words block.text/></p>
<#elseif block.type == "BulletsView">
<#list block.items>
<ul class="${block.style}"><#items as item><li><@words item/></li></#items></ul>
</#list>
<#elseif block.type == "TableView">
<@table block/>
<#elseif block.type == "GalleryView">
<@gallery block/>
<#elseif block.type == "PrintedGalleryView">
<@table block.table/>
<#list block.pictures as picture>
<div class="figure">
<#list picture.strips as strip><div class="drawing" data-figure="${strip}"></div></#list>
<p class="caption">${picture.caption}</p>
</div>
</#list>
<#else>
<@figure block/>
</#if>
</#list>
</#macro>

<#macro words phrases>
<#list phrases as phrase>
<#if phrase.symbol?has_content><span class="statistic">${phrase.before}<i>${phrase.symbol}</i>${phrase.text}</span><#else>${phrase.text}</#if><#t>
</#list>
</#macro>

<#macro figure block>
<div class="figure" id="${block.anchor}">
<#if pdf><div class="drawing" data-figure="${block.number}"></div><#else><div class="drawing">${block.svg?no_esc}</div></#if>
<p class="caption"><b>Figure ${block.number}.</b> <@words block.caption/></p>
</div>
</#macro>

<#-- In the PDF the caption is a heading row, so that it stays with the table and repeats on each page. -->
<#macro table block>
<#list block.parts as part>
<div class="table<#if part.keep> keep</#if>"<#if part?is_first> id="${block.anchor}"</#if>>
<#if pdf>
<table style="font-size:${part.typeSize}pt">
<#list part.widths as width><col style="width:${width}%"/></#list>
<thead>
<tr><th class="caption" colspan="${[part.widths?size, 1]?max}"><b>Table ${block.number}<#if block.parts?size gt 1> (part ${part?counter} of ${block.parts?size})</#if>.</b> <@words block.caption/></th></tr>
<@headings part/>
</thead>
<@rows part/>
</table>
<#else>
<p class="caption" id="caption-${block.anchor}"><b>Table ${block.number}.</b> <@words block.caption/></p>
<div class="scroll" tabindex="0"><table aria-labelledby="caption-${block.anchor}">
<thead><@headings part/></thead>
<@rows part/>
</table></div>
</#if>
<#if part?is_last><#list block.notes as note><p class="note"><@words note/></p></#list></#if>
</div>
</#list>
</#macro>

<#-- A table whose rows open to show their pictures. -->
<#macro gallery block>
<div class="table gallery" id="${block.anchor}">
<p class="caption"><b>Table ${block.number}.</b> <@words block.caption/></p>
<div class="row head"><@cells block.head/></div>
<#list block.rows as row>
<#if row.svg?has_content>
<details><summary class="row"><@cells row.cells/></summary><div class="drawing">${row.svg?no_esc}</div><p class="note">${row.caption}</p></details>
<#else>
<div class="row"><@cells row.cells/></div>
</#if>
</#list>
<#list block.notes as note><p class="note"><@words note/></p></#list>
</div>
</#macro>

<#macro cells row><#list row as cell><span class="${cell.kind}">${cell.text}</span></#list></#macro>

<#macro headings part>
<#list part.head as row>
<tr><#list row as cell><th class="${cell.kind}<#if row?is_first> top</#if><#if row?is_last> rule</#if>" colspan="${cell.span}"><div><@words cell.text/></div></th></#list></tr>
</#list>
</#macro>

<#macro rows part>
<#list part.groups as group>
<tbody<#if group.keep> class="keep"</#if>>
<#list group.rows as row>
<tr class="<#if row?is_first>first</#if><#if row?is_last && group?is_last> last</#if>"><#t>
<#list row?filter(cell -> cell.rows gt 0) as cell>
<td class="${cell.kind}<#if cell.rows gt 1 && group?is_last && row?index + cell.rows == group.rows?size> foot</#if>"<#if cell.rows gt 1> rowspan="${cell.rows}"</#if><#if pdf && cell.style?has_content> style="${cell.style}"</#if>><#t>
<#if !pdf && cell.style?has_content><span style="${cell.style}"></#if><#t>
${cell.text}<#if cell.marks?has_content><sup>${cell.marks}</sup></#if><#t>
<#if !pdf && cell.style?has_content></span></#if></td><#t>
</#list>
</tr>
</#list>
</tbody>
</#list>
</#macro>

<#macro contents blocks>
<#list blocks?filter(block -> block.type == "SectionView" && block.level lte 2)>
<ul><#items as section><li><a href="#${section.anchor}">${section.heading}</a><@contents section.blocks/></li></#items></ul>
</#list>
</#macro>

<#macro bookmarks blocks>
<#list blocks as block>
<#if block.type == "SectionView">
<bookmark name="${block.heading}" href="#${block.anchor}"><@bookmarks block.blocks/></bookmark>
<#elseif block.type == "PrintedGalleryView">
<@bookmarks [block.table]/>
<#elseif block.type == "TableView" || block.type == "FigureView">
<bookmark name="${block.type?remove_ending("View")} ${block.number}" href="#${block.anchor}"/>
</#if>
</#list>
</#macro>
