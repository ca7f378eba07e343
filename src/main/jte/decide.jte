@param nerode.grading.Task task
@param String language = ""
@param String whom
<div class="decide" role="group" aria-label="Decision for ${whom}" data-language="${language}">
  <label>Points <input name="points" type="number" min="0" max="${nerode.text.Points.show(task.points())}" step="any"></label>
  <label class="wide">Comment <input name="comment"></label>
</div>
